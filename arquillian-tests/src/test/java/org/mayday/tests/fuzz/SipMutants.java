package org.mayday.tests.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.mayday.ims.sip.HeaderName.CONTENT_TYPE;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION_ROUTING;
import static org.mayday.ims.sip.HeaderName.VIA;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.Random;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.MalformedSipException;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipParser;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Syntax;
import org.mayday.ims.sip.Transport;
import org.mayday.ims.sip.Via;
import org.mayday.ops.lab.SipPeer;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.IdleConnections;

/** Sends the node mutants of whole SIP messages, over UDP or TCP, no faster than it reads them. */
final class SipMutants implements AutoCloseable {
    final Random random;
    int sent;

    private final SipPeer pacer = new SipPeer(FlowTest.LOOPBACK);

    SipMutants(Random random) {
        this.random = random;
    }

    /** Adds a few optional headers, and perhaps a location. */
    <M extends SipMessage<M>> M dressed(M message) {
        M dressed = random.nextBoolean() ? message : located(message, place());
        for (int more = random.nextInt(4); more > 0; more--) {
            dressed = withLine(dressed, Mutator.oneOf(Corpus.OPTIONAL_HEADERS, random));
        }
        return dressed;
    }

    /** The request with one optional header or its location spoilt, and all else as it was. */
    SipRequest withOptionalPartMutated(SipRequest request) {
        sent++;
        if (random.nextInt(4) == 0) {
            return located(request, Mutator.mutate(place(), random));
        }
        String[] line = Mutator.oneOf(Corpus.OPTIONAL_HEADERS, random).split(": ", 2);
        return withLine(
                dressed(request),
                line[0] + ": " + Mutator.mutate(line[1], random).replace('\n', ' '));
    }

    private String place() {
        return Corpus.presence(Mutator.oneOf(Corpus.PLACES, random));
    }

    private static <M extends SipMessage<M>> M located(M message, String presence) {
        return message.withBody("multipart/mixed;boundary=part", Mutator.octets(Corpus.multipart(presence)))
                .with(GEOLOCATION, "<cid:place@lab.example>")
                .with(GEOLOCATION_ROUTING, "yes");
    }

    /** By way of the text, so that the header may have any name and value. It goes last. */
    @SuppressWarnings("unchecked")
    private static <M extends SipMessage<M>> M withLine(M message, String line) {
        boolean withoutVia = !message.has(VIA);
        String text =
                new String((withoutVia ? message.with(VIA, "SIP/2.0/UDP 127.0.0.1") : message).toBytes(), ISO_8859_1);
        int end = text.indexOf("\r\n\r\n");
        byte[] octets = Mutator.octets(text.substring(0, end) + "\r\n" + line + text.substring(end));
        try {
            M read = (M) SipParser.datagram(octets, octets.length);
            return withoutVia ? read.without(VIA) : read;
        } catch (MalformedSipException refused) {
            throw new AssertionError("an optional header made the message unreadable: " + line, refused);
        }
    }

    /** Sends a mutant of a request as that peer would send it. */
    void send(SipPeer from, SipRequest request, InetSocketAddress to) throws IOException {
        Via via = Via.of(Transport.UDP, from.sentBy(), Via.MAGIC_COOKIE + Syntax.uniqueToken());
        sendAsItIs(from, request.withTop(VIA, via.with("rport", "")), to);
    }

    <M extends SipMessage<M>> void sendAsItIs(SipPeer from, M message, InetSocketAddress to) throws IOException {
        byte[] mutant = mutant(dressed(message));
        sent++;
        if (random.nextInt(4) > 0) {
            from.sendRaw(mutant, to);
        } else {
            try (Socket tcp =
                    new Socket(to.getAddress(), to.getPort(), from.address().getAddress(), 0)) {
                IdleConnections.write(tcp, new String(mutant, ISO_8859_1));
            }
        }
        if (sent % 8 == 0) {
            String self = "sip:" + HostPort.of(to);
            pacer.finalResponse(
                    pacer.send(SipRequest.initial("OPTIONS", self, NameAddress.of(self), NameAddress.of(self)), to));
        }
    }

    /** Mostly of the head alone or the body alone, so that Content-Length stays right. */
    private <M extends SipMessage<M>> byte[] mutant(M message) {
        String text = new String(message.toBytes(), ISO_8859_1);
        int end = text.indexOf("\r\n\r\n");
        int choice = random.nextInt(6);
        if (choice == 0) {
            return Mutator.mutate(message.toBytes(), random);
        }
        if (choice == 1 && message.hasBody()) {
            return message.withBody(message.header(CONTENT_TYPE).orElseThrow(), Mutator.mutate(message.body(), random))
                    .toBytes();
        }
        return Mutator.octets(Mutator.mutate(text.substring(0, end), random) + text.substring(end));
    }

    @Override
    public void close() {
        pacer.close();
    }
}

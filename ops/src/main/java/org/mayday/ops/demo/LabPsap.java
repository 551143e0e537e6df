package org.mayday.ops.demo;

import static org.mayday.ims.sip.HeaderName.GEOLOCATION;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ims.xml.Xml;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.Ladder;
import org.mayday.ops.lab.SipPeer;
import org.mayday.ops.lab.media.Echo;

/** A PSAP that answers every call with an echo, or that is always busy. */
final class LabPsap implements AutoCloseable {
    private final String name;
    private final boolean busy;
    private final Supplier<Ladder> ladder;
    private final SipPeer peer = new SipPeer(FreePorts.LOOPBACK);
    private final Echo echo = new Echo(FreePorts.LOOPBACK);
    private final Map<String, SipRequest> answered = new ConcurrentHashMap<>();

    LabPsap(String name, boolean busy, Supplier<Ladder> ladder) {
        this.name = name;
        this.busy = busy;
        this.ladder = ladder;
        peer.tap(this::saw);
    }

    private void saw(SipMessage<?> message, boolean sent) {
        String party = "PSAP " + name;
        ladder.get().add(sent ? party : DemoNetwork.NODE, sent ? DemoNetwork.NODE : party, Ladder.labelOf(message));
        if (sent || !(message instanceof SipRequest request) || request.is("ACK")) {
            return;
        }
        Optional<String> sdp = BodyPart.sdpOf(request).flatMap(echo::answer);
        if (!request.is("INVITE")) {
            peer.reply(request, Status.OK);
        } else if (busy) {
            peer.reply(request, Status.BUSY_HERE);
        } else {
            answered.put(request.callId(), request);
            request.addresses(GEOLOCATION).stream()
                    .filter(location -> location.parameters().has("loc-src"))
                    .forEach(location -> fetch(URI.create(location.uri()), party));
            peer.reply(request, Status.RINGING);
            peer.reply(
                    request,
                    Status.OK,
                    ok -> sdp.map(answer -> ok.withBody("application/sdp", answer.getBytes(StandardCharsets.UTF_8)))
                            .orElse(ok));
        }
    }

    /** RFC 6753: asks the node where the caller is. */
    private void fetch(URI location, String party) {
        ladder.get().add(party, DemoNetwork.NODE, "HELD location?");
        try (InputStream answer = location.toURL().openStream()) {
            Optional<String> label =
                    Xml.parse(answer.readAllBytes()).first(PidfLo.CIVIC, "LOC").map(Xml::text);
            ladder.get().add(DemoNetwork.NODE, party, "HELD " + label.orElse("no place"));
        } catch (IOException | UnreadableXmlException failure) {
            ladder.get().add(DemoNetwork.NODE, party, "HELD failed");
        }
    }

    String name() {
        return name;
    }

    String uri() {
        return peer.uri();
    }

    /** The INVITE of a call that this PSAP has answered. */
    Optional<SipRequest> answered(String callId) {
        return Optional.ofNullable(answered.get(callId));
    }

    @Override
    public void close() {
        peer.close();
        echo.close();
    }
}

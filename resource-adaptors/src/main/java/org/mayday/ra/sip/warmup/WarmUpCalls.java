package org.mayday.ra.sip.warmup;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.HashMap;
import java.util.Map;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.MalformedSipException;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipParser;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Syntax;
import org.mayday.ims.sip.Transport;
import org.mayday.ims.sip.Via;
import org.mayday.profiles.model.Snapshot;
import org.mayday.ra.common.CallerDialog;
import org.mayday.ra.records.type.CallRecord;

/** The handset and the PSAP of the warm-up, on one socket. Each call rings, is answered, and ends at once. */
final class WarmUpCalls implements AutoCloseable {
    private static final String SERVICE = "urn:service:test.sos";
    private static final String CELL = "3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=0010100010000001";
    private static final String SDP_TYPE = "application/sdp";
    private static final byte[] SDP = ("v=0\r\no=- 1 1 IN IP4 0.0.0.0\r\ns=-\r\nc=IN IP4 0.0.0.0\r\nt=0 0\r\n"
                    + "m=audio 9 RTP/AVP 8\r\na=inactive\r\n")
            .getBytes(US_ASCII);
    private static final int AT_ONCE = 8;
    /** The first call loads the classes of the whole path. */
    private static final int PATIENCE_MILLIS = 10_000;

    private final DatagramSocket socket;
    private final InetSocketAddress node;
    private final InetSocketAddress local;
    private final NameAddress contact;
    private final DatagramPacket packet = new DatagramPacket(new byte[SipParser.LIMIT], SipParser.LIMIT);
    /** By Call-ID, whether each call in progress has been answered. */
    private final Map<String, Boolean> open = new HashMap<>();

    WarmUpCalls(InetSocketAddress node) throws IOException {
        this.node = node;
        socket = new DatagramSocket(0, node.getAddress());
        socket.setSoTimeout(PATIENCE_MILLIS);
        local = new InetSocketAddress(node.getAddress(), socket.getLocalPort());
        contact = NameAddress.of("sip:" + HostPort.of(local));
    }

    InetSocketAddress address() {
        return local;
    }

    /** Tables that take the calls from this socket, and lead them back to it. */
    Snapshot tables(boolean withOwnEcscf) {
        String uri = contact.uri() + ";transport=udp";
        return Snapshot.EMPTY
                .withCsv(
                        "network",
                        "name,homePlmns,trustedPeers\ndefault,001-01," + IpLiteral.format(local.getAddress()))
                .withCsv("pcscf", "name,callsPerSecondPerAddress\ndefault,0")
                .withCsv("next-hops", "name,role,uri\n" + (withOwnEcscf ? "" : "warm-up,ecscf," + uri))
                .withCsv("psaps", "name,uri,relay\nwarm-up," + uri + ",false")
                .withCsv(
                        "routes",
                        "name,service,match,value,psaps\nall,urn:service:sos,default,,warm-up\n" + "cell," + SERVICE
                                + ",ecgi,001-01-1,warm-up");
    }

    /** Returns once so many calls have ended. */
    void place(int count) throws IOException, MalformedSipException {
        int left = count;
        while (left > 0 || !open.isEmpty()) {
            for (; left > 0 && open.size() < AT_ONCE; left--) {
                invite();
            }
            socket.receive(packet);
            SipMessage<?> message = SipParser.datagram(packet.getData(), packet.getLength());
            if (message instanceof SipRequest) {
                answer((SipRequest) message, packet.getSocketAddress());
            } else {
                follow((SipResponse) message);
            }
        }
    }

    private void invite() throws IOException {
        String callId = CallRecord.CHECK_PREFIX + Syntax.uniqueToken();
        open.put(callId, false);
        send(SipRequest.initial(
                        "INVITE", SERVICE, NameAddress.of("sip:anonymous@anonymous.invalid"), NameAddress.of(SERVICE))
                .with(HeaderName.CALL_ID, callId)
                .with(HeaderName.CONTACT, contact)
                .with(HeaderName.P_ACCESS_NETWORK_INFO, CELL)
                .withBody(SDP_TYPE, SDP));
    }

    private void answer(SipRequest request, SocketAddress sender) throws IOException {
        if (request.is("INVITE")) {
            SipResponse ringing = request.response(Status.RINGING)
                    .withLinesOf(request, HeaderName.RECORD_ROUTE)
                    .with(HeaderName.CONTACT, contact);
            send(ringing, sender);
            send(ringing.withStatus(Status.OK).withBody(SDP_TYPE, SDP), sender);
        } else if (request.is("BYE")) {
            send(request.response(Status.OK), sender);
        }
    }

    private void follow(SipResponse response) throws IOException {
        if (response.isFailure()) {
            throw new IOException("a call got " + response.startLine());
        }
        if (response.isSuccess() && response.is("BYE")) {
            open.remove(response.callId());
        } else if (response.isSuccess() && open.replace(response.callId(), false, true)) {
            send(CallerDialog.request("ACK", 1, response, SERVICE));
            send(CallerDialog.request("BYE", 2, response, SERVICE));
        }
    }

    private void send(SipRequest request) throws IOException {
        Via via = Via.of(Transport.UDP, HostPort.of(local), Via.MAGIC_COOKIE + Syntax.uniqueToken());
        send(request.withTop(HeaderName.VIA, via.with("rport", "")), node);
    }

    private void send(SipMessage<?> message, SocketAddress to) throws IOException {
        byte[] octets = message.toBytes();
        socket.send(new DatagramPacket(octets, octets.length, to));
    }

    @Override
    public void close() {
        socket.close();
    }
}

package org.mayday.tests.sip.transport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_PREFERRED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.SESSION_EXPIRES;
import static org.mayday.ims.sip.HeaderName.VIA;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Transport;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.Sim;
import org.mayday.ops.lab.SipPeer;
import org.mayday.sbb.pipeline.Call;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.NodeUnderTest;

/** RFC 3261 18 and RFC 5626: UDP and TCP, large messages, keep-alives, and IPv6. */
class TransportTest extends FlowTest {
    private static SipRequest large(LabHandset ue, int octets) {
        String sdp = SipPeer.SDP + "a=x:" + "y".repeat(octets) + "\r\n";
        return ue.invite(SOS, NORTH_CELL).withBody("application/sdp", sdp.getBytes(UTF_8));
    }

    @Test
    void aHandsetsConnectionCarriesItsWholeCall() {
        LabHandset ue = handset();
        ue.useTcp();
        ue.hideBehindNat();
        Call call = answered(north, ue, ue.send(large(ue, 6000)));
        assertThat(ue.transportOf(exchanged(north, call.callee().send("BYE"), ue)))
                .isEqualTo(Transport.TCP);
    }

    @Test
    void aRequestFromTcpToUdpIsRepeatedByTheNode() {
        LabHandset ue = handset();
        ue.useTcp();
        Call call = answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL)));
        SipRequest bye = call.caller().send("BYE");
        SipRequest received = north.expect("BYE", bye);
        await().until(() -> north.timesReceived(received) > 1);
        north.reply(received, Status.OK);
        assertThat(ue.finalResponse(bye).status()).isEqualTo(200);
    }

    @Test
    void aLargeRequestGoesOnOverTcpIfTheUriAllowsAndOverUdpIfThatIsRefused() throws IOException {
        psaps("sip:" + north.sentBy(), south.uri(), national.uri());
        LabHandset ue = handset();
        assertThat(north.transportOf(
                        answered(north, ue, ue.send(large(ue, 6000))).invite()))
                .isEqualTo(Transport.TCP);
        north.refuseTcp();
        north.dropConnections();
        assertThat(north.transportOf(
                        answered(north, ue, ue.send(large(ue, 6000))).invite()))
                .isEqualTo(Transport.UDP);
    }

    @Test
    void aPsapThatDroppedItsConnectionGetsTheNextCallOverANewOne() throws IOException {
        psaps(north.uri().replace("udp", "tcp"), south.uri(), national.uri());
        LabHandset ue = handset();
        InetSocketAddress first = north.sourceOf(
                answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL))).invite());
        north.dropConnections();
        assertThat(north.sourceOf(
                        answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL))).invite()))
                .isNotEqualTo(first);
    }

    @Test
    void aMessagePastTheLimitGets513AndTheConnectionServesTheNext() {
        LabHandset ue = handset();
        ue.useTcp();
        assertThat(ue.finalResponse(ue.send(large(ue, 70_000))).status()).isEqualTo(513);
        answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL)));
    }

    @Test
    void aPingOnTcpGetsAPong() throws IOException {
        try (Socket flow = new Socket(node.pcscf.getAddress(), node.pcscf.getPort())) {
            flow.setSoTimeout(20_000);
            flow.getOutputStream().write("\r\n\r\n".getBytes(UTF_8));
            assertThat(flow.getInputStream().readNBytes(2)).asString().isEqualTo("\r\n");
        }
    }

    @Test
    void aStunRequestOnTheSipPortIsAnswered() throws IOException {
        byte[] request = HexFormat.of().parseHex("000100002112a442b7e7a701bc34d686fa87dfae");
        try (DatagramSocket ue = new DatagramSocket(0, LOOPBACK)) {
            ue.setSoTimeout(20_000);
            ue.send(new DatagramPacket(request, request.length, node.pcscf));
            DatagramPacket response = new DatagramPacket(new byte[100], 100);
            ue.receive(response);
            ByteBuffer fields = ByteBuffer.wrap(response.getData());
            assertThat(fields.getShort(0)).isEqualTo((short) 0x0101);
            assertThat(fields.getChar(26) ^ 0x2112).isEqualTo(ue.getLocalPort());
        }
    }

    @Test
    void garbageAndBrokenOptionalHeadersLoseNoCall() {
        LabHandset ue = handset();
        ue.sendRaw("INVITE sip:\0 SIP/2.0\r\nVia: ,,\r\n\r\n".getBytes(UTF_8), node.pcscf);
        SipRequest invite =
                ue.invite(SOS, NORTH_CELL).with(P_PREFERRED_IDENTITY, "<<>>").with(SESSION_EXPIRES, "soon");
        SipRequest received = answered(north, ue, ue.send(invite)).invite();
        assertThat(received.header(P_PREFERRED_IDENTITY)).contains("<<>>");
        assertThat(received.header(SESSION_EXPIRES)).contains("soon");
    }

    @Test
    void anAnswerThatLacksTheCallersViaStillReachesIt() {
        LabHandset ue = handset();
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL));
        north.reply(north.expect("INVITE", invite), Status.OK, ok -> ok.with(VIA, ok.via()));

        assertThat(ue.finalResponse(invite).status()).isEqualTo(200);
    }

    @Test
    void anIpv6HandsetIsKnownToThePcrfAndReachesAnIpv4Psap() {
        assumeTrue(NodeUnderTest.hasIpv6(), "this machine has no IPv6 loopback");
        InetAddress ipv6 = IpLiteral.parse("::1").orElseThrow();
        InetSocketAddress pcscf = new InetSocketAddress(ipv6, node.pcscf.getPort());
        LabHandset ue = closedAfterTest(new LabHandset(ipv6, pcscf, Sim.numbered(HOME, 6)));
        atPcrf(ue).identities(ue.sim().identities());
        Call call = answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL)));
        assertThat(uris(call.invite(), P_ASSERTED_IDENTITY)).contains("tel:+15550000006");
        exchanged(north, call.callee().send("BYE"), ue);
    }
}

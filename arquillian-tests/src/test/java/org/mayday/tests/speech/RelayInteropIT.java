package org.mayday.tests.speech;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.mayday.ops.lab.media.G711.PCMA;
import static org.mayday.ops.lab.media.G711.PCMU;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.slee.management.DeploymentException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mayday.container.arquillian.TestSlee;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.Position;
import org.mayday.ims.sdp.SdpMedia;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.LabDialog;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.LabLocation;
import org.mayday.ops.lab.SipPeer;
import org.mayday.ops.lab.media.Sound;
import org.mayday.ops.lab.media.Voice;
import org.mayday.sbb.pipeline.Call;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.NodeUnderTest;
import org.mayday.tests.support.WithRtpengine;

/** Each kind of offer, answer and end through a real rtpengine. The caller has PCMU alone, and the phones PCMA. */
class RelayInteropIT extends FlowTest {
    @RegisterExtension
    static final WithRtpengine RELAY = new WithRtpengine();

    private static final int CALLER_HERTZ = 400;
    private static final int DESK_HERTZ = 1000;

    private final List<Voice> voices = new ArrayList<>();
    private final Voice desk = voice(LOOPBACK);
    private final Voice caller = voice(LOOPBACK);
    private LabHandset ue;

    @BeforeEach
    void openSite() {
        node.put(
                "psaps",
                "name,uri,kind,codecs\nnorth,%s,phone,\nsouth,%s,phone,\nnational,%s,psap,PCMA\n"
                        .formatted(north.uri(), south.uri(), national.uri()));
        ue = attachedHandset(HOME);
    }

    @AfterEach
    void closeVoices() {
        voices.forEach(Voice::close);
    }

    private Voice voice(InetAddress address) {
        voices.add(new Voice(address));
        return voices.get(voices.size() - 1);
    }

    private static <M extends SipMessage<M>> UnaryOperator<M> sdp(String text) {
        return message -> message.withBody("application/sdp", text.getBytes(UTF_8));
    }

    private SipRequest dial(int cell, String offer) {
        return ue.send(ue.invite(SOS, cell).withBody("application/sdp", offer.getBytes(UTF_8)));
    }

    private Call answer(SipPeer psap, SipRequest invite, String answer) {
        SipRequest received = psap.expect("INVITE", invite);
        psap.reply(received, Status.OK, sdp(answer));
        SipResponse ok = ue.response(invite, Status.OK);
        LabDialog calling = ue.asCaller(ok);
        calling.send("ACK");
        psap.expect("ACK", invite);
        return new Call(received, ok, calling, psap.asCallee(received));
    }

    /** Each end plays to where the message that it got says. */
    private static void assertHeardBothWays(
            Voice calling, SipMessage<?> toCaller, Voice called, SipMessage<?> toCalled) {
        assertThat(calling.play(
                        Sound.tone(CALLER_HERTZ), BodyPart.sdpOf(toCaller).orElseThrow()))
                .isTrue();
        assertThat(called.play(
                        Sound.tone(DESK_HERTZ),
                        BodyPart.sdpOf(toCalled).orElseThrow().replace("RTP/AVP 0 8", "RTP/AVP 8")))
                .isTrue();
        await().until(() -> calling.report().sound().lengthOfTone(DESK_HERTZ).toMillis() >= 200);
        await().until(() -> called.report().sound().lengthOfTone(CALLER_HERTZ).toMillis() >= 200);
    }

    private static InetSocketAddress addressIn(SipMessage<?> message, int line) {
        SdpMedia media = SdpMedia.allOf(BodyPart.sdpOf(message).orElseThrow()).get(line);
        return new InetSocketAddress(media.address().orElseThrow(), media.port);
    }

    private static JsonObject recordOf(Call call) {
        return new JsonArray(
                        node.get("/api/calls?callId=" + call.invite().callId()).body())
                .getJsonObject(0);
    }

    @Test
    void afterAFailoverSpeechIsTranscodedAndTheBearerAndTheRecordKnowOfTheRelay() {
        SipRequest invite = dial(NORTH_THEN_SOUTH_CELL, caller.describe(PCMU));
        north.reply(north.expect("INVITE", invite), Status.BUSY_HERE);
        Call call = answer(south, invite, desk.describe(PCMA));
        RELAY.awaitSessions(1);
        assertHeardBothWays(caller, call.answer(), desk, call.invite());
        assertThat(node.pcrf
                        .awaitRequest(request -> request.isFor(ue.address().getAddress()) && request.hasMedia())
                        .flows())
                .contains("permit in 17 from " + ue.address().getHostString() + " to 127.0.0.1 "
                        + addressIn(call.answer(), 0).getPort());
        exchanged(south, call.callee().send("BYE"), ue);
        await().ignoreExceptions().untilAsserted(() -> {
            assertThat(recordOf(call).getString("endCause")).isEqualTo("the PSAP hung up");
            JsonObject media = recordOf(call).getJsonObject("media");
            assertThat(media.getJsonObject("fromHandset").getString("codec")).isEqualTo("PCMU/8000");
            assertThat(media.getJsonObject("fromPsap").getString("codec")).isEqualTo("PCMA/8000");
            assertThat(media.getJsonObject("fromPsap").getLong("packets")).isGreaterThanOrEqualTo(10);
        });
    }

    @Test
    void anIpv6CallerReachesAnIpv4PsapAndItsLocationIsUntouched() {
        Assumptions.assumeTrue(NodeUnderTest.hasIpv6());
        Voice six = voice(IpLiteral.parse("::1").orElseThrow());
        String pidf = LabLocation.pidf(Position.of(1, 1).orElseThrow());
        SipRequest invite = ue.send(LabLocation.byValue(
                ue.invite(SOS, UNKNOWN_CELL)
                        .withBody("application/sdp", six.describe(PCMU).getBytes(UTF_8)),
                pidf));
        Call call = answer(national, invite, desk.describe(PCMA));
        assertThat(bodyOf(call.invite()).replace(BodyPart.sdpOf(call.invite()).orElseThrow(), ""))
                .isEqualTo(bodyOf(invite).replace(BodyPart.sdpOf(invite).orElseThrow(), ""));
        assertThat(addressIn(call.invite(), 0).getAddress()).isEqualTo(LOOPBACK);
        assertHeardBothWays(six, call.answer(), desk, call.invite());
        exchanged(ue, call.caller().send("BYE"), national);
    }

    @Test
    void afterARestartTheDeskHoldsTheCallAndTakesItBackByALateOfferAtAnotherPort() throws DeploymentException {
        Call call = answer(north, dial(NORTH_CELL, caller.describe(PCMU)), desk.describe(PCMA));
        TestSlee.current().restart();
        node.awaitHealthy();

        SipRequest hold = call.callee().send("INVITE", sdp(desk.describe(PCMA) + "a=sendonly\r\n"));
        SipRequest held = ue.expect("INVITE", hold);
        assertThat(bodyOf(held)).contains("PCMU/8000", "a=sendonly");
        ue.reply(held, Status.OK, sdp(caller.describe(PCMU) + "a=recvonly\r\n"));
        assertThat(bodyOf(north.response(hold, Status.OK))).contains("RTP/AVP 8\r\n", "a=recvonly");
        call.callee().send("ACK");
        ue.expect("ACK", hold);

        Voice headset = voice(LOOPBACK);
        SipRequest resume = call.callee().send("INVITE");
        ue.reply(ue.expect("INVITE", resume), Status.OK, sdp(caller.describe(PCMU)));
        SipResponse offer = north.response(resume, Status.OK);
        call.callee().send("ACK", sdp(headset.describe(PCMA)));
        assertHeardBothWays(caller, ue.expect("ACK", resume), headset, offer);
        exchanged(ue, call.caller().send("BYE"), north);
    }

    @Test
    void earlyMediaFlowsAndACancelLeavesNoSessionOfThePhonesThatRang() {
        node.put("routes", "name,match,psaps,ring\nall,default,north south,together\n");
        SipRequest invite = dial(NORTH_CELL, caller.describe(PCMU));
        SipRequest first = north.expect("INVITE", invite);
        south.reply(south.expect("INVITE", invite), Status.TRYING);
        north.reply(first, Status.RINGING, sdp(desk.describe(PCMA)));
        assertHeardBothWays(caller, ue.response(invite, Status.RINGING), desk, first);
        RELAY.awaitSessions(2);
        ue.cancel(invite);
        assertThat(ue.finalResponse(invite).status()).isEqualTo(487);
    }

    @Test
    void anInviteWithoutAnOfferIsRelayedAndTheOperatorsReleaseDeletesItsSession() {
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL).withoutBody());
        north.reply(north.expect("INVITE", invite), Status.OK, sdp(desk.describe(PCMA)));
        SipResponse offer = ue.response(invite, Status.OK);
        assertThat(bodyOf(offer)).contains("AMR-WB/16000");
        ue.asCaller(offer).send("ACK", sdp(caller.describe(PCMA)));
        assertHeardBothWays(caller, offer, desk, north.expect("ACK", invite));
        assertThat(node.send(node.request("/api/calls/live?callId=" + invite.callId())
                                .DELETE())
                        .statusCode())
                .isLessThan(300);
    }

    @Test
    void theDoctorTriesTheRelaysCodecs() {
        assertThat(node.get("/api/doctor").body()).contains("the relay transcodes AMR-WB");
    }

    @Test
    void keyPressesAndRealTimeTextPass() throws IOException {
        try (DatagramSocket audio = new DatagramSocket(0, LOOPBACK);
                DatagramSocket text = new DatagramSocket(0, LOOPBACK);
                DatagramSocket handset = new DatagramSocket(0, LOOPBACK)) {
            String form = "v=0\r\no=- 1 1 IN IP4 127.0.0.1\r\ns=-\r\nc=IN IP4 127.0.0.1\r\nt=0 0\r\n"
                    + "m=audio %d RTP/AVP %d 101\r\na=rtpmap:101 telephone-event/8000\r\nm=text %d RTP/AVP 98\r\na=rtpmap:98 t140/1000\r\n";
            Call call = answer(
                    north,
                    dial(NORTH_CELL, form.formatted(4000, 0, 4002)),
                    form.formatted(audio.getLocalPort(), 8, text.getLocalPort()));
            // RFC 4733 2.3: the start of the key 5. RFC 4103 3: "help".
            assertThat(passed(
                            "80e5000100000000" + "00000001" + "050a00a0", handset, addressIn(call.answer(), 0), audio))
                    .matches("80.5.{20}050a....");
            assertThat(passed("80e2000100000000" + "00000002" + "68656c70", handset, addressIn(call.answer(), 1), text))
                    .endsWith("68656c70");
            exchanged(ue, call.caller().send("BYE"), north);
        }
    }

    private static String passed(String packet, DatagramSocket from, InetSocketAddress relay, DatagramSocket to)
            throws IOException {
        byte[] octets = HexFormat.of().parseHex(packet);
        from.send(new DatagramPacket(octets, octets.length, relay));
        DatagramPacket received = new DatagramPacket(new byte[200], 200);
        to.setSoTimeout(20_000);
        to.receive(received);
        return HexFormat.of().formatHex(received.getData(), 0, received.getLength());
    }

    @Test
    void aDeskThatSendsNothingRaisesTheAlarmUntilTheCallEnds() {
        Call call = answer(north, dial(NORTH_CELL, caller.describe(PCMU)), desk.describe(PCMA));
        caller.play(Sound.tone(CALLER_HERTZ), bodyOf(call.answer()));
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(node.get("/api/alarms").body())
                        .contains("media.one-way", call.invite().callId(), "no audio from the PSAP for 5 s"));
        exchanged(ue, call.caller().send("BYE"), north);
        await().untilAsserted(() -> assertThat(node.get("/api/alarms").body()).doesNotContain("media.one-way"));
    }
}

package org.mayday.sbb.ecscf.media;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.TO;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.sbb.CallSamples;
import org.mayday.sbb.FakeMediaRelay;
import org.mayday.sbb.SimulatedCall;
import org.mayday.sbb.pipeline.CallState;

/** Which SDP is an offer and which an answer (RFC 3264, RFC 3262, RFC 3311), and when each session goes. */
class RelayStepsTest {
    private static final String SDP = "v=0\r\nc=IN IP4 192.0.2.7\r\nm=audio 4000 RTP/AVP 8\r\n";
    private static final String RELAYED = SDP + "a=relayed\r\n";

    private final SimulatedCall call = new SimulatedCall(CallSamples.TABLES);
    private final FakeMediaRelay relay = call.mediaRelay;

    RelayStepsTest() {
        relay.configured = true;
    }

    private static <M extends SipMessage<M>> M with(String sdp, M message) {
        return message.withBody("application/sdp", sdp.getBytes(UTF_8));
    }

    private void rewrite() {
        call.drive(events -> events.resume(relay.rewritten()));
    }

    private SipRequest dial() {
        call.dial(with(SDP, CallSamples.invite()));
        assertThat(call.sent("INVITE")).isEmpty();
        rewrite();
        return call.last("INVITE");
    }

    private static SipResponse early(SipRequest invite, Status status, String tag) {
        return CallSamples.answer(invite, status).with(TO, "<urn:service:sos>;tag=" + tag);
    }

    @Test
    void eachPsapHasASessionAndOnlyTheOneThatAnswersKeepsIt() {
        SipRequest first = dial();
        assertThat(BodyPart.sdpOf(first)).contains(RELAYED);
        call.answer(first, Status.BUSY_HERE);
        rewrite();
        SipRequest second = call.last("INVITE");
        call.answer(second, with(SDP, early(second, Status.OK, "a")));
        rewrite();
        assertThat(BodyPart.sdpOf(call.lastResponse())).contains(RELAYED);
        call.inDialog("BYE", 2, call.lastResponse());
        assertThat(relay.commands)
                .containsExactly(
                        "offer 0 HANDSET", "offer 1 HANDSET", "answer 1 PSAP", "delete 0", "watch 1", "delete 1");
    }

    @Test
    void anOfferThatNoRelayTakesGoesOnAsItCameAndSoDoesItsAnswer() {
        call.dial(with(SDP, CallSamples.invite())).drive(events -> events.resume(relay.refused()));
        SipRequest invite = call.last("INVITE");
        call.answer(invite, with(SDP, early(invite, Status.OK, "a")));
        assertThat(List.of(BodyPart.sdpOf(invite), BodyPart.sdpOf(call.lastResponse())))
                .containsOnly(Optional.of(SDP));
        assertThat(relay.commands).containsExactly("offer 0 HANDSET", "delete 0");
    }

    @Test
    void aPsapWithoutRelayIsNotRelayed() {
        call.tables = call.tables.withCsv(
                "psaps", "name,uri,relay\nnorth,sip:192.0.2.11,false\nsouth,sip:192.0.2.12,\nnational,sip:192.0.2.13,");
        call.dial(with(SDP, CallSamples.invite()));
        assertThat(BodyPart.sdpOf(call.last("INVITE"))).contains(SDP);
        assertThat(relay.commands).isEmpty();
    }

    @Test
    void aLateOfferIsAnsweredInThePrackAndNotOfferedAgainByThe200() {
        SipRequest invite = call.dial(CallSamples.invite()).last("INVITE");
        call.answer(invite, with(SDP, early(invite, Status.RINGING, "a")));
        rewrite();
        SipResponse ringing = call.lastResponse();
        call.inDialog("PRACK", 2, ringing, prack -> with(SDP, prack));
        rewrite();
        call.inDialog("UPDATE", 3, ringing, update -> with(SDP, update));
        rewrite();
        call.answer(invite, with(SDP, early(invite, Status.OK, "a")));
        assertThat(BodyPart.sdpOf(call.lastResponse())).contains(RELAYED);
        assertThat(relay.commands).containsExactly("offer 0 PSAP", "answer 0 HANDSET", "offer 0 HANDSET", "watch 0");
    }

    @Test
    void behindAForkingProxyTheRelayIsTurnedBackToTheDialogThatAnswers() {
        SipRequest invite = dial();
        call.answer(invite, with(SDP, early(invite, Status.RINGING, "a")));
        rewrite();
        call.answer(invite, with(SDP.replace("4000", "5000"), early(invite, Status.RINGING, "b")));
        rewrite();
        call.answer(invite, early(invite, Status.OK, "a"));
        assertThat(relay.lastSdp()).isEqualTo(SDP);
        rewrite();
        assertThat(call.lastResponse().isSuccess()).isTrue();
        assertThat(call.lastResponse().hasBody()).isFalse();
    }

    @Test
    void aNodeThatHasLostTheCallDeletesTheSessionOfTheToken() {
        SipRequest invite = dial();
        call.answer(invite, with(SDP, early(invite, Status.OK, "a")));
        rewrite();
        call.state = CallState.NONE;
        call.inDialog("BYE", 2, call.lastResponse());
        assertThat(relay.commands).endsWith("watch 0", "delete 0");
    }
}

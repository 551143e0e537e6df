package org.mayday.tests.sip.transport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;

import org.junit.jupiter.api.Test;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.LabHandset;
import org.mayday.sbb.pipeline.Call;
import org.mayday.tests.support.FlowTest;

/** RFC 3261 17.2, RFC 6026: what a request gets that comes again, or too late. */
class RepetitionTest extends FlowTest {
    @Test
    void anInviteThatIsRepeatedWhileThePsapRingsGetsThe180Again() {
        LabHandset ue = handset();
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL));
        north.reply(north.expect("INVITE", invite), Status.RINGING);
        SipResponse first = ue.response(invite, Status.RINGING);
        ue.repeat(invite);
        assertThat(ue.response(invite, Status.RINGING).toBytes()).isEqualTo(first.toBytes());
    }

    @Test
    void anInviteThatIsRepeatedAfterItsCallIsNoNewCall() {
        LabHandset ue = handset();
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL));
        exchanged(ue, answered(north, ue, invite).caller().send("BYE"), north);
        ue.repeat(invite);
        SipRequest next = ue.send(ue.invite(SOS, NORTH_CELL));
        assertThat(north.expect("INVITE").callId()).isEqualTo(next.callId());
    }

    @Test
    void aRepeatedMessageGetsItsResponseAgainAndReachesThePsapOnce() {
        LabHandset ue = handset();
        SipRequest text = ue.send(text(ue));
        north.reply(north.expect("MESSAGE", text), Status.OK);
        SipResponse first = ue.finalResponse(text);
        ue.repeat(text);
        assertThat(ue.finalResponse(text).toBytes()).isEqualTo(first.toBytes());
        SipRequest next = ue.send(text(ue));
        assertThat(north.expect("MESSAGE").callId()).isEqualTo(next.callId());
    }

    /** The repetition races with the end of the transaction, so it takes many tries to meet each order. */
    @Test
    void aRequestThatIsRepeatedTheMomentItIsAnsweredGetsItsResponseAgain() {
        for (int i = 0; i < 10; i++) {
            LabHandset ue = handset();
            for (int j = 0; j < 10; j++) {
                SipRequest text = ue.send(text(ue));
                north.reply(north.expect("MESSAGE", text), Status.OK);
                ue.finalResponse(text);
                ue.repeat(text);
                assertThat(ue.finalResponse(text).status()).isEqualTo(200);
            }
        }
    }

    private static SipRequest text(LabHandset ue) {
        return SipRequest.initial("MESSAGE", SOS, LabHandset.ANONYMOUS, NameAddress.of(SOS))
                .with(P_ACCESS_NETWORK_INFO, LabHandset.inCell(NORTH_CELL))
                .withBody("text/plain", "help".getBytes(UTF_8));
    }

    @Test
    void aFailureIsRepeatedUntilItsAck() {
        LabHandset ue = handset();
        SipRequest invite = ue.send(ue.invite("tel:+15550199", NORTH_CELL));
        SipResponse first = ue.response(invite, Status.FORBIDDEN);
        assertThat(ue.response(invite, Status.FORBIDDEN).toBytes()).isEqualTo(first.toBytes());
    }

    /** RFC 3261 9.2. */
    @Test
    void aCancelThatCrossesAFailureGets200() {
        LabHandset ue = handset();
        SipRequest invite = ue.send(ue.invite("tel:+15550199", NORTH_CELL));
        ue.response(invite, Status.FORBIDDEN);
        assertThat(ue.finalResponse(ue.cancel(invite)).status()).isEqualTo(200);
    }

    @Test
    void aCancelThatCrossesTheAnswerGets200AndTheCallGoesOn() {
        LabHandset ue = handset();
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL));
        Call call = answered(north, ue, invite);
        assertThat(ue.finalResponse(ue.cancel(invite)).status()).isEqualTo(200);
        exchanged(ue, call.caller().send("BYE"), north);
    }
}

package org.mayday.tests.ecscf.psap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.REASON;
import static org.mayday.ims.sip.HeaderName.TO;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.LabHandset;
import org.mayday.sbb.pipeline.Call;
import org.mayday.tests.support.FlowTest;

/** The E-CSCF tries one PSAP after another, and the default route's last. */
class NextPsapTest extends FlowTest {
    private SipRequest call(LabHandset ue) {
        return ue.send(ue.invite(SOS, NORTH_THEN_SOUTH_CELL));
    }

    @Test
    void afterAnyRefusal() {
        LabHandset ue = handset();
        SipRequest invite = call(ue);
        north.reply(north.expect("INVITE", invite), Status.DECLINE);
        north.expect("ACK", invite);
        south.reply(south.expect("INVITE", invite), Status.BUSY_HERE);
        assertThat(answered(national, ue, invite).answer().status()).isEqualTo(200);
    }

    @Test
    void whenNoneIsLeftTheCallerGetsTheBestResponse() {
        LabHandset ue = handset();
        SipRequest invite = call(ue);
        north.reply(north.expect("INVITE", invite), Status.SERVICE_UNAVAILABLE);
        south.reply(south.expect("INVITE", invite), Status.BUSY_HERE);
        national.reply(national.expect("INVITE", invite), Status.SERVER_INTERNAL_ERROR);
        assertThat(ue.finalResponse(invite).status()).isEqualTo(486);
    }

    @Test
    void aPsapThatNeverRingsIsCancelled() {
        ecscfPolicy("ringWaitMillis", "100");
        LabHandset ue = handset();
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL));
        SipRequest stalled = north.expect("INVITE", invite);
        north.reply(stalled, Status.TRYING);
        assertThat(north.expect("CANCEL", invite).via().branch())
                .isEqualTo(stalled.via().branch());
        answered(national, ue, invite);
    }

    @Test
    void aSilentPsapsLateAnswerIsUsedWhileTheCallerWaits() {
        ecscfPolicy("hopWaitMillis", "100");
        LabHandset ue = handset();
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL));
        national.reply(national.expect("INVITE", invite), Status.RINGING);
        ue.response(invite, Status.RINGING);
        answered(north, ue, invite);
        assertThat(national.expect("CANCEL", invite).header(REASON).orElseThrow())
                .contains("cause=200");
    }

    @Test
    void aLateAnswerAfterAnotherPsapsIsAcknowledgedAndEnded() {
        ecscfPolicy("hopWaitMillis", "100");
        LabHandset ue = handset();
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL));
        Call call = answered(national, ue, invite);
        SipResponse late = north.reply(north.expect("INVITE", invite), Status.OK);
        assertThat(north.expect("ACK", invite).tag(TO)).isEqualTo(late.tag(TO));
        assertThat(north.expect("BYE", invite).tag(TO)).isEqualTo(late.tag(TO));
        exchanged(ue, call.caller().send("BYE"), national);
    }

    @Test
    void aRefusedConnectionIsAFailureAtOnce() throws IOException {
        north.refuseTcp();
        psaps(north.uri().replace("udp", "tcp"), south.uri(), national.uri());
        // Longer than a peer's patience, so only the refusal can move the search on.
        ecscfPolicy("hopWaitMillis", "30000");
        LabHandset ue = handset();
        assertThat(answered(south, ue, call(ue)).answer().status()).isEqualTo(200);
    }
}

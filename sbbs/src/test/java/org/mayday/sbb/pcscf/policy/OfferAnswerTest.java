package org.mayday.sbb.pcscf.policy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.sbb.CallSamples;

/** RFC 3264 and RFC 6337. */
class OfferAnswerTest {
    private OfferAnswer media = OfferAnswer.NONE;

    /** Whether the message completes a new exchange. */
    private boolean completes(SipMessage<?> message, String sdp, boolean fromHandset) {
        OfferAnswer before = media;
        media = before.after(
                sdp.isEmpty() ? message : message.withBody("application/sdp", sdp.getBytes(UTF_8)), fromHandset);
        return media.supersedes(before);
    }

    @Test
    void eachNewSdpAnswerIsFoundOnce() {
        SipRequest invite = CallSamples.invite();

        assertThat(completes(invite, "offer", true)).isFalse();
        assertThat(completes(invite.response(Status.SESSION_PROGRESS), "first", false))
                .isTrue();
        assertThat(completes(invite.response(Status.OK), "first", false)).isFalse();
        assertThat(completes(invite, "", true)).isFalse();
        assertThat(completes(invite.response(Status.OK), "late offer", false)).isFalse();
        assertThat(completes(CallSamples.request("ACK", "sip:x"), "answer", true))
                .isTrue();
    }
}

package org.mayday.sbb.pcscf.policy;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ra.diameter.rx.type.AaRequest;

/** The last SDP offer of one dialog, and its answer (RFC 3264, RFC 3262, RFC 3311). */
final class OfferAnswer implements Serializable {
    static final OfferAnswer NONE = new OfferAnswer(null, false, null);

    private static final long serialVersionUID = 1L;

    private final @Nullable String offer;
    private final boolean offeredByHandset;
    private final @Nullable String answer;

    private OfferAnswer(@Nullable String offer, boolean offeredByHandset, @Nullable String answer) {
        this.offer = offer;
        this.offeredByHandset = offeredByHandset;
        this.answer = answer;
    }

    OfferAnswer after(SipMessage<?> message, boolean fromHandset) {
        boolean request = message instanceof SipRequest;
        String sdp = BodyPart.sdpOf(message).orElse(null);
        if (request && (message.is("INVITE") || (message.is("UPDATE") && sdp != null))) {
            return new OfferAnswer(sdp, fromHandset, null);
        }
        if (sdp == null || (!request && ((SipResponse) message).isFailure())) {
            return this;
        }
        if (offer == null || fromHandset == offeredByHandset) {
            return sdp.equals(offer) ? this : new OfferAnswer(sdp, fromHandset, null);
        }
        return new OfferAnswer(offer, offeredByHandset, sdp);
    }

    /** Whether it is complete, and differs from the other. */
    boolean supersedes(OfferAnswer other) {
        return answer != null && !(answer.equals(other.answer) && Objects.equals(offer, other.offer));
    }

    /** Adds a complete exchange to a request. */
    AaRequest.Builder describe(AaRequest.Builder request) {
        String offered = Objects.requireNonNull(offer);
        String answered = Objects.requireNonNull(answer);
        return offeredByHandset
                ? request.media(offered, answered, AaRequest.Offerer.UE)
                : request.media(answered, offered, AaRequest.Offerer.FAR_END);
    }
}

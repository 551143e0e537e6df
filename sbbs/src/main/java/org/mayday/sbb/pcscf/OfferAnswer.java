package org.mayday.sbb.pcscf;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ra.diameter.rx.type.AaRequest;

/** Follows the SDP of a call (RFC 3264, RFC 3262, RFC 3311), to find each new answer. */
public final class OfferAnswer implements Serializable {
    private static final long serialVersionUID = 1L;

    private @Nullable String offer;
    private boolean offeredByHandset;
    private @Nullable String answer;

    /** Whether the message completes an exchange that differs from the last one. */
    boolean saw(SipMessage<?> message, boolean fromHandset) {
        boolean request = message instanceof SipRequest;
        if (!request && ((SipResponse) message).isFailure()) {
            return false;
        }
        String sdp = BodyPart.sdpOf(message).orElse(null);
        boolean opens = request && (message.is("INVITE") || (message.is("UPDATE") && sdp != null));
        if (opens || (sdp != null && (offer == null || fromHandset == offeredByHandset))) {
            if (opens || !Objects.equals(offer, sdp)) {
                answer = null;
            }
            offer = sdp;
            offeredByHandset = fromHandset;
            return false;
        }
        if (sdp == null || sdp.equals(answer)) {
            return false;
        }
        answer = sdp;
        return true;
    }

    /** Adds the last exchange to a request. */
    AaRequest.Builder describe(AaRequest.Builder request) {
        String offered = Objects.requireNonNull(offer);
        String answered = Objects.requireNonNull(answer);
        return offeredByHandset
                ? request.media(offered, answered, AaRequest.Offerer.UE)
                : request.media(answered, offered, AaRequest.Offerer.FAR_END);
    }
}

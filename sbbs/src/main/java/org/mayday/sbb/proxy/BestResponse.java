package org.mayday.sbb.proxy;

import static org.mayday.ims.sip.HeaderName.RETRY_AFTER;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;

/** RFC 3261 16.7 step 6: the failure that the request's sender hears when no candidate took the request. */
final class BestResponse implements Serializable {
    static final BestResponse NONE = new BestResponse(null, false);

    private static final long serialVersionUID = 1L;

    private final @Nullable SipResponse best;
    private final boolean timedOut;

    private BestResponse(@Nullable SipResponse best, boolean timedOut) {
        this.best = best;
        this.timedOut = timedOut;
    }

    BestResponse after(SipResponse failure) {
        return best == null || rank(failure) < rank(best) ? new BestResponse(failure, timedOut) : this;
    }

    BestResponse afterTimeout() {
        return new BestResponse(best, true);
    }

    /** A real refusal says more than silence. A 503 is not passed on: it would mean that this node is unavailable. */
    SipResponse to(SipRequest request) {
        if (best == null) {
            return request.response(timedOut ? Status.REQUEST_TIMEOUT : Status.SERVER_INTERNAL_ERROR);
        }
        return best.is(Status.SERVICE_UNAVAILABLE)
                ? best.withStatus(Status.SERVER_INTERNAL_ERROR).without(RETRY_AFTER)
                : best;
    }

    private static int rank(SipResponse failure) {
        return failure.status() >= 600 ? 0 : failure.status() / 100;
    }
}

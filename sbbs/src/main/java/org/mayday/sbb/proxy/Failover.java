package org.mayday.sbb.proxy;

import java.io.Serializable;
import org.mayday.ims.location.EcallControl;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;

/** When a search leaves one candidate for the next. Silence and a failed flow always count. */
public final class Failover implements Serializable {
    /** For a request with a single destination. */
    public static final Failover NONE = new Failover(Trigger.NO_RESPONSE, 1500, false);

    private static final long serialVersionUID = 1L;

    private enum Trigger {
        NO_RESPONSE,
        UNAVAILABLE,
        NO_REDIRECTION,
        ANY_FAILURE
    }

    private final Trigger trigger;
    private final int hopWaitMillis;
    private final boolean hasFallback;

    private Failover(Trigger trigger, int hopWaitMillis, boolean hasFallback) {
        this.trigger = trigger;
        this.hopWaitMillis = hopWaitMillis;
        this.hasFallback = hasFallback;
    }

    /** Among the core's own hops: after 3xx, 430, 480 or 503 (TS 24.229 5.2.2.1, 5.2.10). */
    public static Failover whenUnavailable(int hopWaitMillis) {
        return new Failover(Trigger.UNAVAILABLE, hopWaitMillis, false);
    }

    /** Among PSAPs: after any refusal. */
    public static Failover onAnyFailure(int hopWaitMillis) {
        return new Failover(Trigger.ANY_FAILURE, hopWaitMillis, false);
    }

    /** A query: the first redirection ends it, and so does the time, a 100 notwithstanding. */
    public static Failover query(int waitMillis) {
        return new Failover(Trigger.NO_REDIRECTION, waitMillis, true);
    }

    /** For a search that has another behind it, so that its last candidate does not get the full SIP timeout. */
    public Failover withFallback() {
        return new Failover(trigger, hopWaitMillis, true);
    }

    boolean movesOnAfter(SipResponse failure) {
        if (isQuery()) {
            return !failure.isRedirect();
        }
        return (trigger == Trigger.ANY_FAILURE && !EcallControl.refusesWithDataReceived(failure))
                || (trigger == Trigger.UNAVAILABLE && saysUnavailable(failure));
    }

    /** Whether another server of the same hop may answer otherwise. */
    static boolean saysUnavailable(SipResponse failure) {
        return failure.isRedirect()
                || failure.is(Status.FLOW_FAILED)
                || failure.is(Status.TEMPORARILY_UNAVAILABLE)
                || failure.is(Status.SERVICE_UNAVAILABLE);
    }

    boolean isQuery() {
        return trigger == Trigger.NO_REDIRECTION;
    }

    boolean isAmongPsaps() {
        return trigger == Trigger.ANY_FAILURE;
    }

    int hopWaitMillis() {
        return hopWaitMillis;
    }

    boolean hasFallback() {
        return hasFallback;
    }

    static boolean isChallenge(SipResponse response) {
        return response.is(Status.UNAUTHORIZED) || response.is(Status.PROXY_AUTHENTICATION_REQUIRED);
    }

    /** A PSAP would take the call elsewhere, with a longer session interval, or without a location. */
    static boolean asksForChange(SipResponse response) {
        boolean redirects = response.isRedirect() && response.status() <= Status.MOVED_TEMPORARILY.code();
        return redirects
                || response.is(Status.SESSION_INTERVAL_TOO_SMALL)
                || response.is(Status.BAD_LOCATION_INFORMATION);
    }
}

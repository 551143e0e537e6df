package org.mayday.sbb.proxy;

import java.io.Serializable;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;

/** When a search leaves one candidate for the next. Silence and a failed flow always count. */
public final class Failover implements Serializable {
    /** For a request with a single destination. */
    public static final Failover NONE = new Failover(Trigger.NO_RESPONSE, 1500, 0, true);

    private static final long serialVersionUID = 1L;

    private enum Trigger {
        NO_RESPONSE,
        UNAVAILABLE,
        ANY_FAILURE
    }

    private final Trigger trigger;
    private final int hopWaitMillis;
    private final int ringWaitMillis;
    private final boolean patientWithLast;

    private Failover(Trigger trigger, int hopWaitMillis, int ringWaitMillis, boolean patientWithLast) {
        this.trigger = trigger;
        this.hopWaitMillis = hopWaitMillis;
        this.ringWaitMillis = ringWaitMillis;
        this.patientWithLast = patientWithLast;
    }

    /** Among the core's own hops: after 3xx, 430, 480 or 503 (TS 24.229 5.2.2.1, 5.2.10). */
    public static Failover whenUnavailable(int hopWaitMillis) {
        return new Failover(Trigger.UNAVAILABLE, hopWaitMillis, 0, true);
    }

    /** Among PSAPs: after any refusal, and after a 100 that no ringing follows. */
    public static Failover onAnyFailure(int hopWaitMillis, int ringWaitMillis) {
        return new Failover(Trigger.ANY_FAILURE, hopWaitMillis, ringWaitMillis, true);
    }

    /** A query: the first redirection ends it, and so does the time, a 100 notwithstanding. */
    public static Failover query(int waitMillis) {
        return new Failover(Trigger.NO_RESPONSE, waitMillis, -1, false);
    }

    /** For a search that has another behind it, so that its last candidate does not get the full SIP timeout. */
    public Failover withFallback() {
        return new Failover(trigger, hopWaitMillis, ringWaitMillis, false);
    }

    boolean movesOnAfter(SipResponse failure) {
        if (isQuery()) {
            return !failure.isRedirect();
        }
        return trigger == Trigger.ANY_FAILURE || (trigger == Trigger.UNAVAILABLE && saysUnavailable(failure));
    }

    /** Whether another server of the same hop may answer otherwise. */
    public static boolean saysUnavailable(SipResponse failure) {
        return failure.isRedirect()
                || failure.is(Status.FLOW_FAILED)
                || failure.is(Status.TEMPORARILY_UNAVAILABLE)
                || failure.is(Status.SERVICE_UNAVAILABLE);
    }

    boolean isQuery() {
        return ringWaitMillis < 0;
    }

    int hopWaitMillis() {
        return hopWaitMillis;
    }

    /** Zero if a 100 is as good as ringing. */
    int ringWaitMillis() {
        return ringWaitMillis;
    }

    boolean isPatientWithLast() {
        return patientWithLast;
    }
}

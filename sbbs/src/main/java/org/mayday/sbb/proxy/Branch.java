package org.mayday.sbb.proxy;

import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.REASON;
import static org.mayday.ims.sip.HeaderName.TO;
import static org.mayday.ims.sip.HeaderName.VIA;

import java.io.Serializable;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.dialog.Branches;
import org.mayday.sbb.dialog.End;
import org.mayday.sbb.dialog.Returning;

/** One client transaction of a search. */
final class Branch implements Serializable {
    /** RFC 3261 16.6 step 11: Timer C, a little over three minutes. */
    static final long TIMER_C_MILLIS = 181_000;
    /** 64 times T1: how long an abandoned hop may still answer. */
    static final long LINGER_MILLIS = 32_000;

    private static final long serialVersionUID = 1L;

    private final Candidate candidate;
    private final SipRequest sent;
    private final Flow flow;
    private final String id;
    private final boolean tentative;
    private final long started;
    private final Set<String> dismissedTags = new HashSet<>();
    private long deadline;
    private boolean proceeding;
    private boolean cancelled;
    private @Nullable String cancelReason;

    Branch(Candidate candidate, SipRequest sent, Flow flow, boolean tentative, long started) {
        this.candidate = candidate;
        this.sent = sent;
        this.flow = flow;
        this.id = sent.via().branch();
        this.tentative = tentative;
        this.started = started;
    }

    String id() {
        return id;
    }

    Candidate candidate() {
        return candidate;
    }

    Flow flow() {
        return flow;
    }

    /** Whether it uses TCP only for the request's size, so that UDP remains. */
    boolean isTentative() {
        return tentative;
    }

    boolean isProceeding() {
        return proceeding;
    }

    long deadline() {
        return deadline;
    }

    void waitUntil(long time) {
        deadline = time;
    }

    void proceed() {
        proceeding = true;
    }

    Attempt ended(int status, String result, long now) {
        return new Attempt(candidate.name(), status, result, started, now - started);
    }

    /** Gives the hop up. It is still listened to for a while, since it may yet answer. */
    void abandon(Wire wire, @Nullable String reason) {
        cancelReason = reason;
        deadline = wire.now() + LINGER_MILLIS;
        wire.stopRepeating(id);
        cancelOnceProceeding(wire);
    }

    /** RFC 3261 9.1: a CANCEL must wait for a provisional response. */
    void cancelOnceProceeding(Wire wire) {
        if (proceeding && !cancelled && sent.is("INVITE")) {
            cancelled = true;
            SipRequest cancel = sent.cancel();
            wire.requestAndForget(cancelReason == null ? cancel : cancel.with(REASON, cancelReason), flow);
        }
    }

    /** Acknowledges and ends a call that the hop accepted too late (RFC 3261 13.2.2.4). */
    void dismiss(Returning accepted, Wire wire) {
        if (!sent.is("INVITE") || !accepted.responder().isPresent()) {
            return;
        }
        End end = accepted.responder().get();
        String from = sent.header(FROM).orElse("");
        String to = accepted.response().header(TO).orElse("");
        Flow out = wire.locate(flow.listener().role(), end.firstHop())
                .flatMap(flows -> flows.stream().findFirst())
                .orElse(flow);
        SipRequest ack = end.request("ACK", from, to, sent.callId(), sent.sequenceNumber());
        wire.send(ack.withTop(VIA, out.via(Branches.fresh(candidate.dialog()))), out);
        if (dismissedTags.add(accepted.response().tag(TO))) {
            // Far enough ahead of any PRACK or UPDATE that the caller sent in the early dialog.
            SipRequest bye = end.request("BYE", from, to, sent.callId(), sent.sequenceNumber() + 100);
            wire.requestAndForget(bye.withTop(VIA, out.via(Branches.fresh(candidate.dialog()))), out);
        }
    }
}

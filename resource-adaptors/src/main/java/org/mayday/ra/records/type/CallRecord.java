package org.mayday.ra.records.type;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mayday.ims.Printable;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;

/** One emergency request as far as it has come. The stored record, the log line and the metrics are all made of this. */
public final class CallRecord implements Serializable {
    /** For a moment that has not come. */
    public static final long NEVER = -1;

    /** Begins the Call-ID of a check. */
    public static final String CHECK_PREFIX = "mayday-check-";

    private static final long serialVersionUID = 1;
    /** A step that fails for each message of a long call must not let the record grow. */
    private static final int MOST_STEPS = 20;

    public final Arrival arrival;
    public final Alerting alerting;
    public final Caller caller;
    public final Routing routing;
    public final List<CallAttempt> attempts;
    public final List<StepResult> steps;
    public final MediaRecord media;

    /** The last response that the caller was sent, or 0. */
    public final int status;

    public final long ringingMillis;
    public final long finalMillis;

    private CallRecord(
            Arrival arrival,
            Alerting alerting,
            Caller caller,
            Routing routing,
            List<CallAttempt> attempts,
            List<StepResult> steps,
            MediaRecord media,
            int status,
            long ringingMillis,
            long finalMillis) {
        this.arrival = arrival;
        this.alerting = alerting;
        this.caller = caller;
        this.routing = routing;
        this.attempts = attempts;
        this.steps = steps;
        this.media = media;
        this.status = status;
        this.ringingMillis = ringingMillis;
        this.finalMillis = finalMillis;
    }

    /** The request is taken as the network passes it on, so that its asserted identities are the network's. */
    public static CallRecord of(Arrival arrival, Received<SipRequest> request, ServiceUrn service, Routing routing) {
        return new CallRecord(
                arrival,
                Alerting.NOBODY,
                new Caller(request, service),
                routing,
                Collections.emptyList(),
                Collections.emptyList(),
                MediaRecord.NONE,
                0,
                NEVER,
                NEVER);
    }

    public CallRecord routed(Routing now) {
        return new CallRecord(
                arrival, alerting, caller, now, attempts, steps, media, status, ringingMillis, finalMillis);
    }

    public CallRecord with(MediaRecord now) {
        return new CallRecord(
                arrival, alerting, caller, routing, attempts, steps, now, status, ringingMillis, finalMillis);
    }

    /** These hops have the request now. */
    public CallRecord offeredTo(List<String> hops) {
        return with(new Alerting(hops, alerting.released));
    }

    /** The operator is ending the call. */
    public CallRecord released() {
        return with(new Alerting(alerting.hops, true));
    }

    private CallRecord with(Alerting now) {
        return new CallRecord(
                arrival, now, caller, routing, attempts, steps, media, status, ringingMillis, finalMillis);
    }

    public CallRecord noting(StepResult step) {
        return new CallRecord(
                arrival,
                alerting,
                caller,
                routing,
                attempts,
                joined(steps, Collections.singletonList(step)),
                media,
                status,
                ringingMillis,
                finalMillis);
    }

    /** This record's caller and routing, with all that has happened to the call so far. */
    public CallRecord after(CallRecord earlier) {
        return new CallRecord(
                arrival,
                earlier.alerting,
                caller,
                routing,
                earlier.attempts,
                earlier.steps,
                earlier.media,
                earlier.status,
                earlier.ringingMillis,
                earlier.finalMillis);
    }

    /** The caller is sent this response, after these attempts. */
    public CallRecord responded(int code, List<CallAttempt> tried) {
        boolean rings = ringingMillis == NEVER && code >= 180 && code < 190;
        long now = arrival.elapsed();
        return new CallRecord(
                arrival,
                code < 200 || alerting.released ? alerting : Alerting.NOBODY,
                caller,
                routing,
                tried.size() == 1 ? Collections.singletonList(tried.get(0)) : tried,
                steps,
                media,
                code,
                rings ? now : ringingMillis,
                code >= 200 ? now : NEVER);
    }

    /** The record of a call that left the node and came back to it, with what was done to it on that second pass. */
    public CallRecord including(CallRecord second) {
        List<CallAttempt> all = new ArrayList<>(attempts);
        all.addAll(second.attempts);
        all.sort(Comparator.comparingLong(attempt -> attempt.startedTicks));
        Alerting both = new Alerting(second.alerting.hops, alerting.released || second.alerting.released);
        Routing decisive = routing.reachedPsaps ? routing : second.routing;
        return new CallRecord(
                arrival,
                both,
                caller,
                decisive,
                all,
                joined(steps, second.steps),
                media.or(second.media),
                status,
                ringingMillis,
                finalMillis);
    }

    private static List<StepResult> joined(List<StepResult> first, List<StepResult> second) {
        return Stream.concat(first.stream(), second.stream()).limit(MOST_STEPS).collect(Collectors.toList());
    }

    public CallOutcome outcome() {
        return alerting.released && status >= 300 ? CallOutcome.RELEASED : CallOutcome.of(status, !attempts.isEmpty());
    }

    /** Whether a call that is over reached nobody. A handset that was sent another way goes on calling. */
    public boolean isUnanswered() {
        return outcome() != CallOutcome.ANSWERED && outcome() != CallOutcome.REDIRECTED;
    }

    /** Whether a node placed it to check itself. A caller who pretends so hides only a test call. */
    public boolean isCheck() {
        return caller.service.isTest() && caller.callId.startsWith(CHECK_PREFIX);
    }

    /** The PSAP that answered. */
    public Optional<String> psap() {
        if (!routing.reachedPsaps || outcome() != CallOutcome.ANSWERED) {
            return Optional.empty();
        }
        String last = null;
        for (CallAttempt attempt : attempts) {
            last = attempt.status / 100 == 2 ? attempt.hop : last;
        }
        return Optional.ofNullable(last);
    }

    /** The call's line in the log. */
    public String describe() {
        StringJoiner tried = new StringJoiner("; ", " Tried ", ".").setEmptyValue("");
        attempts.forEach(attempt -> tried.add(attempt.toString()));
        return Printable.of((routing.callbackOf == null ? "Emergency request " : "Callback ") + caller.callId + " for "
                + caller.service + " from " + caller.address + " (" + arrival.standing + "): " + status + ". "
                + routing.reason + tried);
    }
}

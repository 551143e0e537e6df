package org.mayday.ra.records;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mayday.profiles.rows.NotifiedEvent;
import org.mayday.ra.records.type.CallOutcome;
import org.mayday.ra.records.type.CallRecord;

/** Tells a listener how calls go. The start of a call is told once it has a route, or has waited long enough for one. */
public final class CallAnnouncer {
    /** Leaves time to deliver within a second of the INVITE. */
    private static final long LONGEST_WAIT_MILLIS = 600;

    private final Map<Long, CallRecord> unannounced = new HashMap<>();
    private Consumer<CallEvent> listener = event -> {};

    /** It is called on the calls' threads, and must not wait. */
    public synchronized void listen(Consumer<CallEvent> given) {
        listener = given;
    }

    synchronized void arrived(CallRecord record) {
        if (record.routing.callbackOf == null) {
            unannounced.put(record.arrival.id, record);
            progressed(record);
        }
    }

    synchronized void progressed(CallRecord record) {
        boolean routed = record.routing.route != null || record.routing.reachedPsaps();
        if (unannounced.replace(record.arrival.id, record) != null && routed) {
            announce(record);
        }
    }

    /** The call has had its final response, or the node has given it up. */
    synchronized void concluded(CallRecord record) {
        announce(record);
        if (record.outcome() == CallOutcome.ANSWERED) {
            tell(NotifiedEvent.CALL_ANSWERED, record, null);
        } else {
            tell(record.isUnanswered() ? NotifiedEvent.CALL_FAILED : NotifiedEvent.CALL_ENDED, record, null);
        }
    }

    synchronized void ended(CallRecord record, CallEnd end) {
        tell(NotifiedEvent.CALL_ENDED, record, end);
    }

    /** For several times a second. */
    public synchronized void announceOverdue() {
        new ArrayList<>(unannounced.values())
                .stream()
                        .filter(record -> record.arrival.elapsed() >= LONGEST_WAIT_MILLIS)
                        .forEach(this::announce);
    }

    private void announce(CallRecord record) {
        if (unannounced.remove(record.arrival.id) != null) {
            tell(NotifiedEvent.CALL_STARTED, record, null);
        }
    }

    private void tell(NotifiedEvent kind, CallRecord record, @Nullable CallEnd end) {
        if (record.routing.callbackOf == null) {
            listener.accept(new CallEvent(kind, record, end));
        }
    }
}

package org.mayday.ra.notify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The notices that one receiver has yet to take. A new one is tried at once, even while older ones wait for their next
 * try. One thread uses it.
 */
final class Outbox {
    static final int CAPACITY = 10_000;
    static final long KEPT_MILLIS = TimeUnit.DAYS.toMillis(1);

    private static final int MOST_IN_FLIGHT = 8;
    private static final int LOOKED_AT = 64;
    private static final long FIRST_PAUSE_MILLIS = 1000;
    private static final long LONGEST_PAUSE_MILLIS = 60_000;
    private static final int FAILURES_UNTIL_AWAY = 3;

    long delivered;
    long dropped;
    String lastFailure = "";

    private final Deque<EventNotice> fresh = new ArrayDeque<>();
    private final Deque<EventNotice> failed = new ArrayDeque<>();
    private final List<EventNotice> inFlight = new ArrayList<>();
    private final Consumer<EventNotice> gone;
    private @Nullable EventNotice retried;
    private int failedRetries;
    private long nextRetry;

    /** {@code gone} hears of each notice that is delivered or dropped. */
    Outbox(Consumer<EventNotice> gone) {
        this.gone = gone;
    }

    /** At the limit, the oldest gives way. */
    void add(EventNotice notice) {
        if (size() >= CAPACITY) {
            drop(failed.isEmpty() ? fresh.remove() : failed.remove());
        }
        fresh.add(notice);
    }

    /** One that an earlier run has left. It holds up no new one. */
    void addOld(EventNotice notice) {
        failed.add(notice);
    }

    /** The next to send now, if any. Tell its outcome to {@link #succeeded} or {@link #failed}. */
    Optional<EventNotice> next(long now) {
        Iterator<EventNotice> each = fresh.iterator();
        for (int seen = 0; each.hasNext() && seen < LOOKED_AT && inFlight.size() < MOST_IN_FLIGHT; seen++) {
            EventNotice notice = each.next();
            if (inFlight.stream().noneMatch(other -> other.subject.equals(notice.subject))) {
                each.remove();
                inFlight.add(notice);
                return Optional.of(notice);
            }
        }
        while (!failed.isEmpty() && now - failed.element().madeMillis > KEPT_MILLIS) {
            drop(failed.remove());
        }
        if (retried != null || now < nextRetry) {
            return Optional.empty();
        }
        retried = failed.poll();
        return Optional.ofNullable(retried);
    }

    boolean isRetry(EventNotice notice) {
        return notice.equals(retried);
    }

    void succeeded(EventNotice notice) {
        if (isRetry(notice)) {
            retried = null;
            failedRetries = 0;
        }
        inFlight.remove(notice);
        nextRetry = 0;
        delivered++;
        gone.accept(notice);
    }

    void failed(EventNotice notice, String cause, long now) {
        boolean first = failed.isEmpty() && retried == null;
        if (isRetry(notice) || first) {
            failedRetries = first ? 0 : failedRetries + 1;
            nextRetry = now + Math.min(FIRST_PAUSE_MILLIS << Math.min(failedRetries, Short.SIZE), LONGEST_PAUSE_MILLIS);
            retried = null;
        }
        inFlight.remove(notice);
        // To the back, so that one which is always refused holds up no other.
        failed.add(notice);
        lastFailure = cause;
    }

    boolean isAway() {
        return failedRetries >= FAILURES_UNTIL_AWAY && size() > 0;
    }

    int size() {
        return fresh.size() + failed.size() + inFlight.size() + (retried == null ? 0 : 1);
    }

    /** The receiver's row is gone. */
    void discard() {
        Stream.concat(fresh.stream(), failed.stream()).forEach(gone);
        inFlight.forEach(gone);
        Optional.ofNullable(retried).ifPresent(gone);
    }

    private void drop(EventNotice notice) {
        dropped++;
        gone.accept(notice);
    }
}

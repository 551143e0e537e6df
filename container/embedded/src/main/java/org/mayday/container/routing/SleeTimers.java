package org.mayday.container.routing;

import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import javax.slee.ActivityContextInterface;
import javax.slee.Address;
import javax.slee.facilities.TimerEvent;
import javax.slee.facilities.TimerFacility;
import javax.slee.facilities.TimerID;
import javax.slee.facilities.TimerOptions;
import org.jspecify.annotations.Nullable;
import org.mayday.container.transaction.LocalTransaction;

/** The timer facility. Timers run on the monotonic clock, so setting the system's time does not move them. */
final class SleeTimers implements TimerFacility {
    private static final long RESOLUTION_MILLIS = 1;
    private static final long DEFAULT_TIMEOUT_MILLIS = 10;
    private static final long FOREVER_MILLIS = TimeUnit.DAYS.toMillis(36_500);

    private record Expiry(
            TimerID getTimerID,
            long getScheduledTime,
            long getExpiryTime,
            long getPeriod,
            int getNumRepetitions,
            int getRemainingRepetitions,
            int getMissedRepetitions)
            implements TimerEvent {}

    /** One timer. With 0 repetitions it repeats until it is cancelled. */
    static final class Entry implements TimerID, Comparable<Entry> {
        private final long number;
        private final ActivityContext activity;
        private final @Nullable Address address;
        private final long period;
        private final int repetitions;
        private long scheduledMillis;
        private long dueNanos;
        private int fired;
        private boolean scheduled;

        private Entry(long number, ActivityContext activity, @Nullable Address address, long period, int repetitions) {
            this.number = number;
            this.activity = activity;
            this.address = address;
            this.period = period;
            this.repetitions = repetitions;
        }

        @Override
        public int compareTo(Entry other) {
            return dueNanos == other.dueNanos
                    ? Long.compare(number, other.number)
                    : Long.compare(dueNanos, other.dueNanos);
        }
    }

    private final EventRouter router;
    private final long origin = System.nanoTime();

    private final NavigableSet<Entry> byDueTime = new TreeSet<>();
    private long lastId;

    SleeTimers(EventRouter router) {
        this.router = router;
    }

    @Override
    public TimerID setTimer(
            ActivityContextInterface aci, @Nullable Address address, long expireTime, TimerOptions options) {
        return setTimer(aci, address, expireTime, Long.MAX_VALUE, 1, options);
    }

    @Override
    public TimerID setTimer(
            ActivityContextInterface aci,
            @Nullable Address address,
            long startTime,
            long period,
            int repetitions,
            TimerOptions options) {
        Objects.requireNonNull(aci, "aci");
        if (startTime < 0 || period <= 0 || repetitions < 0 || options.getTimeout() > period) {
            throw new IllegalArgumentException("A timer cannot start at " + startTime + " and repeat " + repetitions
                    + " times every " + period + " ms");
        }
        LocalTransaction transaction = router.transaction();
        Entry entry = new Entry(++lastId, (ActivityContext) aci, address, period, repetitions);
        entry.scheduledMillis = startTime;
        entry.dueNanos = now() + nanos(Math.max(0, startTime - System.currentTimeMillis()));
        schedule(entry);
        transaction.onRollback(() -> unschedule(entry));
        return entry;
    }

    @Override
    public void cancelTimer(TimerID id) {
        LocalTransaction transaction = router.transaction();
        if (Objects.requireNonNull(id, "id") instanceof Entry entry && entry.scheduled) {
            unschedule(entry);
            transaction.onRollback(() -> schedule(entry));
        }
    }

    @Override
    public @Nullable ActivityContextInterface getActivityContextInterface(TimerID id) {
        router.transaction();
        return id instanceof Entry entry && entry.scheduled ? entry.activity : null;
    }

    @Override
    public long getResolution() {
        return RESOLUTION_MILLIS;
    }

    @Override
    public long getDefaultTimeout() {
        return DEFAULT_TIMEOUT_MILLIS;
    }

    int size() {
        return byDueTime.size();
    }

    /** Queues the events of the timers that are due, and returns the nanoseconds until the next. */
    long fireDue() {
        while (!byDueTime.isEmpty()) {
            Entry entry = byDueTime.first();
            long wait = entry.dueNanos - now();
            if (wait > 0) {
                return wait;
            }
            fire(entry);
        }
        return nanos(FOREVER_MILLIS);
    }

    private void fire(Entry entry) {
        unschedule(entry);
        int remaining = entry.repetitions == 0 ? Integer.MAX_VALUE : entry.repetitions - ++entry.fired;
        Expiry expiry = new Expiry(
                entry,
                entry.scheduledMillis,
                System.currentTimeMillis(),
                entry.period,
                entry.repetitions,
                remaining,
                0);
        if (entry.activity.fire(new RoutedEvent(router.timerEvent, expiry, entry.address, null, null))
                && remaining > 0) {
            entry.scheduledMillis += entry.period;
            entry.dueNanos += nanos(entry.period);
            schedule(entry);
        }
    }

    private void schedule(Entry entry) {
        entry.scheduled = true;
        byDueTime.add(entry);
        entry.activity.timers = ShortLists.with(entry.activity.timers, entry);
    }

    void unschedule(Entry entry) {
        entry.scheduled = false;
        byDueTime.remove(entry);
        entry.activity.timers = ShortLists.without(entry.activity.timers, entry);
        router.checkReferences(entry.activity);
    }

    private long now() {
        return System.nanoTime() - origin;
    }

    private static long nanos(long millis) {
        return TimeUnit.MILLISECONDS.toNanos(Math.min(millis, FOREVER_MILLIS));
    }
}

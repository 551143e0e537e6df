package org.mayday.ra.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.mayday.ra.common.Alarms;

/** The thread that keeps memory and the database in step, and the watch that notices when it hangs. */
final class WriteBehind implements AutoCloseable {
    /** How soon another node's change is seen. */
    private static final long POLL_MILLIS = 100;

    /** Changes gather for this long after a write, since a commit costs much the same for one as for a hundred. */
    private static final long GATHER_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    private static final long RETRY_MILLIS = 1000;

    private static final long HUNG_SECONDS = 2;
    private static final long STOP_SECONDS = 5;

    private final RecordTable table;
    private final Records records;
    private final Alarms alarms;
    private final Consumer<Optional<String>> health;
    private final Thread writer = new Thread(this::run, "mayday-store");
    private final ScheduledExecutorService watch =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "mayday-store-watch"));

    /** Nobody stays here for longer than {@link #HUNG_SECONDS}, which bounds the lists. */
    private final List<Consumer<Boolean>> waiting = new ArrayList<>();

    private final List<Consumer<Boolean>> beingServed = new ArrayList<>();
    private OptionalLong busySince = OptionalLong.empty();
    private boolean failing;
    private boolean closed;

    /** {@code health} hears of each fault, and of its end. */
    @SuppressWarnings("FutureReturnValueIgnored") // The watch reports its own failures.
    WriteBehind(RecordTable table, Records records, Consumer<Optional<String>> health, Alarms alarms) {
        this.alarms = alarms;
        this.table = table;
        this.records = records;
        this.health = health;
        writer.setDaemon(true);
        writer.start();
        watch.scheduleWithFixedDelay(
                alarms.guarded("the watch on the store", this::watch), POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    /**
     * Tells the task true once the database has all earlier changes, and memory all of the other nodes'. It hears false
     * only after {@code health} has heard of a fault.
     */
    synchronized void afterExchange(Consumer<Boolean> task) {
        waiting.add(task);
        if (!failing) {
            notifyAll();
        }
    }

    private void run() {

        boolean open = true;
        while (open) {

            open = awaitWork();
            long begun = System.nanoTime();
            boolean writes = records.hasUnwritten();
            alarms.guarded("the writing of the store", () -> conclude(exchange()))
                    .run();
            if (writes) {
                LockSupport.parkNanos(begun + GATHER_NANOS - System.nanoTime());
            }
        }
        table.close();
    }

    @SuppressWarnings("WaitNotInLoop") // Waking early only writes less.
    private synchronized boolean awaitWork() {
        try {
            if (!closed && (failing || waiting.isEmpty())) {
                wait(failing ? RETRY_MILLIS : POLL_MILLIS);
            }
        } catch (InterruptedException stop) {
            closed = true;
        }
        beingServed.addAll(waiting);
        waiting.clear();
        busySince = OptionalLong.of(System.nanoTime());
        return !closed;
    }

    /** Returns what went wrong, if anything. */
    private Optional<String> exchange() {
        long due = records.latestChange();
        try {
            do {
                table.exchange(records);
            } while (records.latestWritten() < due);
            return Optional.empty();
        } catch (RuntimeException failure) {
            return Optional.of(String.valueOf(failure.getMessage()));
        }
    }

    private void conclude(Optional<String> fault) {
        List<Consumer<Boolean>> released;
        synchronized (this) {
            busySince = OptionalLong.empty();
            note(fault);
            released = new ArrayList<>(beingServed);
            beingServed.clear();
        }
        released.forEach(task -> task.accept(!fault.isPresent()));
    }

    private void watch() {
        List<Consumer<Boolean>> released = new ArrayList<>();
        synchronized (this) {
            if (busySince.isPresent()
                    && System.nanoTime() - busySince.getAsLong() > TimeUnit.SECONDS.toNanos(HUNG_SECONDS)) {
                note(Optional.of("the database has not answered for " + HUNG_SECONDS + " s"));
            }
            if (failing) {
                released.addAll(beingServed);
                released.addAll(waiting);
                beingServed.clear();
                waiting.clear();
            }
        }
        released.forEach(task -> task.accept(false));
    }

    private void note(Optional<String> fault) {
        if (failing != fault.isPresent()) {
            failing = fault.isPresent();
            health.accept(fault);
        }
    }

    /** Writes what is left, and closes the database. One that hangs is left behind. */
    @Override
    public void close() {
        synchronized (this) {
            closed = true;
            notifyAll();
        }
        try {
            writer.join(TimeUnit.SECONDS.toMillis(STOP_SECONDS));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        watch.shutdown();
    }
}

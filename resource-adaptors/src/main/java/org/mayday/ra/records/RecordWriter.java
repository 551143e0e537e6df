package org.mayday.ra.records;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.records.type.CallRecord;
import org.mayday.ra.store.jdbc.Database;

/** Writes records in batches on a thread of its own, and deletes old ones. While the database is away, records wait. */
public final class RecordWriter implements AutoCloseable {
    private static final String UNWRITABLE = "calls.unwritable";
    private static final String DROPPED = "calls.dropped";
    private static final int CAPACITY = 50_000;
    private static final int BATCH = 5000;
    private static final int PAUSE_MILLIS = 300;
    private static final int STOP_SECONDS = 10;

    private final BlockingQueue<CallRecord> records = new ArrayBlockingQueue<>(CAPACITY);
    private final BlockingQueue<CallEnd> ends = new ArrayBlockingQueue<>(CAPACITY);
    private final List<CallRecord> recordBatch = new ArrayList<>();
    private final List<CallEnd> endBatch = new ArrayList<>();
    private final AtomicLong dropped = new AtomicLong();
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "mayday-records"));
    private final CallTable table;
    private final Duration retention;
    private final Alarms alarms;

    @SuppressWarnings("FutureReturnValueIgnored") // The tasks catch their own failures.
    public RecordWriter(CallTable table, Duration retention, Alarms alarms) {
        this.table = table;
        this.retention = retention;
        this.alarms = alarms;
        thread.scheduleWithFixedDelay(
                alarms.guarded("the writing of call records", this::write),
                PAUSE_MILLIS,
                PAUSE_MILLIS,
                TimeUnit.MILLISECONDS);
        thread.scheduleWithFixedDelay(
                alarms.guarded("the expiry of call records", this::expire), 0, 1, TimeUnit.MINUTES);
    }

    void add(CallRecord record) {
        if (!records.offer(record)) {
            dropped.incrementAndGet();
            String cause = "more than " + CAPACITY + " call records wait for the database";
            alarms.raise(DROPPED, "calls", cause, "further calls have only their log lines", "check the database");
        }
    }

    void add(CallEnd end) {
        if (!ends.offer(end)) {
            dropped.incrementAndGet();
        }
    }

    /** Runs a task on the writer's thread every two seconds. A database that is away has its alarm already. */
    @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures.
    void repeat(String where, Runnable task) {
        Runnable tolerant = () -> {
            try {
                task.run();
            } catch (Database.UnavailableException away) {
                // The next round tries again.
            }
        };
        thread.scheduleWithFixedDelay(alarms.guarded(where, tolerant), 0, 2, TimeUnit.SECONDS);
    }

    /** Records and ends of calls that found no room. */
    public long dropped() {
        return dropped.get();
    }

    /** Returns once the records that wait have been written, or that has failed. */
    void flush() {
        CompletableFuture.runAsync(this::write, thread).join();
    }

    private void write() {
        try {
            boolean more = true;
            while (more) {
                more = writeBatch();
            }
        } catch (RuntimeException failure) {
            String effect = "calls go on, and their records wait in memory";
            alarms.raise(
                    UNWRITABLE,
                    "calls",
                    String.valueOf(failure.getMessage()),
                    effect,
                    "check the database and its disk");
        }
    }

    /** Returns whether more records wait. An end is written only once every record that came before it has been. */
    private boolean writeBatch() {
        int endsDue = ends.size();
        records.drainTo(recordBatch, BATCH - recordBatch.size());
        boolean full = recordBatch.size() == BATCH;
        if (!full) {
            ends.drainTo(endBatch, Math.min(endsDue, CAPACITY - endBatch.size()));
        }
        if (!recordBatch.isEmpty() || !endBatch.isEmpty()) {
            table.write(recordBatch, endBatch);
            recordBatch.clear();
            endBatch.clear();
            alarms.clear(UNWRITABLE, "calls");
            alarms.clear(DROPPED, "calls");
        }
        return full;
    }

    private void expire() {
        try {
            while (!thread.isShutdown() && table.deleteSomeBefore(Instant.now().minus(retention))) {
                write();
            }
            while (!thread.isShutdown() && table.indexSome()) {
                write();
            }
            alarms.clear(UNWRITABLE, "retention");
        } catch (RuntimeException failure) {
            String effect = "old call records are not deleted, nor new ones indexed";
            alarms.raise(
                    UNWRITABLE,
                    "retention",
                    String.valueOf(failure.getMessage()),
                    effect,
                    "check the database and its disk");
        }
    }

    /** Writes what waits. The thread is not interrupted, as that would close the database's file. */
    @Override
    public void close() {
        if (thread.isShutdown()) {
            return;
        }
        thread.execute(() -> {
            write();
            table.close();
        });
        thread.shutdown();
        try {
            if (!thread.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS)) {
                alarms.raise(
                        UNWRITABLE,
                        "stop",
                        "the database hangs",
                        "the last call records are lost",
                        "check the database");
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}

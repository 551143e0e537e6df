package org.mayday.ra.admin;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javax.slee.facilities.Tracer;
import org.jspecify.annotations.Nullable;
import org.mayday.profiles.Tables;
import org.mayday.profiles.table.Table;

/** The thread on which tables change. Profile events that come while it is busy are taken together. */
final class TableWorker implements AutoCloseable {
    private static final int RETRY_SECONDS = 5;
    private static final int STOP_SECONDS = 30;

    private final Provisioning provisioning;
    private final Tracer tracer;
    private final ScheduledThreadPoolExecutor thread;

    /** The profiles to read again; an empty set stands for the whole table. */
    private final Map<Table<?>, Set<String>> stale = new LinkedHashMap<>();

    private Map<Table<?>, Set<String>> reading = Collections.emptyMap();

    TableWorker(Provisioning provisioning, Tracer tracer) {
        this.provisioning = provisioning;
        this.tracer = tracer;
        thread = new ScheduledThreadPoolExecutor(
                1, work -> new Thread(work, "mayday-tables"), new ThreadPoolExecutor.DiscardPolicy());
        thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    <T> CompletableFuture<T> submit(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, thread);
    }

    void changed(Table<?> table, String name, @Nullable Object attributes) {
        if (!provisioning.knows(table, name, attributes) || isBeingRead(table, name)) {
            markStale(table, Collections.singleton(name));
        }
    }

    void reloadAll() {
        Tables.ALL.forEach(table -> markStale(table, Collections.emptySet()));
    }

    /** Then what is known may be about to change, and an event that restores it is news too. */
    private synchronized boolean isBeingRead(Table<?> table, String name) {
        Set<String> names = reading.get(table);
        return names != null && (names.isEmpty() || names.contains(name));
    }

    private synchronized void markStale(Table<?> table, Set<String> names) {
        if (stale.isEmpty()) {
            thread.execute(this::refresh);
        }
        Set<String> marked = stale.get(table);
        if (marked == null || names.isEmpty()) {
            stale.put(table, new HashSet<>(names));
        } else if (!marked.isEmpty()) {
            marked.addAll(names);
        }
    }

    private synchronized Map<Table<?>, Set<String>> beginReading() {
        reading = new LinkedHashMap<>(stale);
        stale.clear();
        return reading;
    }

    private synchronized void endReading() {
        reading = Collections.emptyMap();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Marking cannot fail.
    private void refresh() {
        beginReading().forEach((table, names) -> {
            try {
                provisioning.refresh(table, names);
            } catch (RuntimeException failure) {
                tracer.warning("Calls keep the old " + table + " for now: " + failure.getMessage());
                thread.schedule(() -> markStale(table, names), RETRY_SECONDS, TimeUnit.SECONDS);
            }
        });
        endReading();
    }

    /** Lets a change finish, as an interrupt would close the database's file. */
    @Override
    public void close() {
        thread.shutdown();
        try {
            if (!thread.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS)) {
                tracer.warning("A table is still being changed");
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}

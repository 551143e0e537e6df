package org.mayday.ra.config;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.slee.facilities.Tracer;
import org.jspecify.annotations.Nullable;
import org.mayday.profiles.model.Tables;
import org.mayday.profiles.table.Table;

/** The thread on which tables change. Profile events that come while it is busy are taken together. */
final class TableWorker implements AutoCloseable {
    private static final int RETRY_SECONDS = 5;
    private static final int STOP_SECONDS = 30;
    private static final int MOST_WAITING = 100;

    private final Provisioning provisioning;
    private final Tracer tracer;
    private final ScheduledThreadPoolExecutor thread;
    private ChangedRows changedRows = new ChangedRows();
    private ChangedRows reading = new ChangedRows();

    TableWorker(Provisioning provisioning, Tracer tracer) {
        this.provisioning = provisioning;
        this.tracer = tracer;
        thread = new ScheduledThreadPoolExecutor(
                1, work -> new Thread(work, "mayday-tables"), new ThreadPoolExecutor.DiscardPolicy());
        thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    <T> CompletableFuture<T> submit(Supplier<T> work) {
        if (thread.getQueue().size() < MOST_WAITING) {
            return CompletableFuture.supplyAsync(work, thread);
        }
        CompletableFuture<T> refused = new CompletableFuture<>();
        refused.completeExceptionally(new ConfigBusyException(MOST_WAITING + " changes are waiting already"));
        return refused;
    }

    void changed(Table<?> table, String name, @Nullable Object attributes) {
        if (!provisioning.knows(table, name, attributes) || isBeingRead(table, name)) {
            mark(marked -> marked.add(table, name));
        }
    }

    void reloadAll() {
        mark(marked -> Tables.ALL.forEach(marked::addWhole));
    }

    /** A row that is being read may change in the snapshot, so an event for it counts even if it matches the snapshot now. */
    private synchronized boolean isBeingRead(Table<?> table, String name) {
        return reading.has(table, name);
    }

    private synchronized void mark(Consumer<ChangedRows> marking) {
        if (changedRows.isEmpty()) {
            thread.execute(this::refresh);
        }
        marking.accept(changedRows);
    }

    private synchronized ChangedRows beginReading() {
        reading = changedRows;
        changedRows = new ChangedRows();
        return reading;
    }

    private synchronized void endReading() {
        reading = new ChangedRows();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Marking cannot fail.
    private void refresh() {
        ChangedRows due = beginReading();
        try {
            provisioning.refresh(due);
        } catch (RuntimeException failure) {
            tracer.warning("Calls keep the old " + due.tables() + " for now: " + failure.getMessage());
            thread.schedule(() -> mark(marked -> marked.addAll(due)), RETRY_SECONDS, TimeUnit.SECONDS);
        }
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

package org.mayday.ra.store;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The stored values in memory, and the thread that writes their changes behind them. */
final class Records {
    private static final long RETRY_MILLIS = 1000;
    private static final long SWEEP_MILLIS = 60_000;

    private final RecordDatabase database;
    private final Consumer<Optional<String>> health;
    private final Map<String, StoredRecord> records;
    private final Thread writer = new Thread(this::write, "mayday-store");
    private Map<String, StoredRecord> unwritten = new HashMap<>();
    private List<Runnable> waiting = new ArrayList<>();
    private boolean closed;

    /** {@code health} hears after each write what went wrong, if anything. */
    Records(RecordDatabase database, Consumer<Optional<String>> health) throws SQLException {
        this.database = database;
        this.health = health;
        this.records = new ConcurrentHashMap<>(database.load());
        writer.setDaemon(true);
        writer.start();
    }

    <V> Optional<V> get(Shelf<V> shelf, String key) {
        return records.getOrDefault(name(shelf, key), StoredRecord.REMOVED).valueAt(System.currentTimeMillis(), shelf);
    }

    List<String> keysExpiringBy(Shelf<?> shelf, long time, int most) {
        String prefix = name(shelf, "");
        return records.entrySet().stream()
                .filter(entry ->
                        entry.getValue().hasExpired(time) && entry.getKey().startsWith(prefix))
                .limit(most)
                .map(entry -> entry.getKey().substring(prefix.length()))
                .collect(Collectors.toList());
    }

    synchronized <V> void update(Shelf<V> shelf, String key, UnaryOperator<Optional<V>> change) {
        Optional<V> value = change.apply(get(shelf, key));
        String name = name(shelf, key);
        if (value.isPresent()) {
            StoredRecord record = StoredRecord.of(shelf, value.get());
            records.put(name, record);
            unwritten.put(name, record);
        } else if (records.remove(name) != null) {
            unwritten.put(name, StoredRecord.REMOVED);
        }
        notifyAll();
    }

    /** Runs the task on the writer's thread, after its next attempt to write. */
    synchronized void afterWrite(Runnable task) {
        waiting.add(task);
        notifyAll();
    }

    private static String name(Shelf<?> shelf, String key) {
        return shelf.name() + '/' + key;
    }

    private void write() {
        long swept = 0;
        boolean failing = false;
        boolean open = true;
        while (open) {
            open = awaitWork(failing);
            if (System.currentTimeMillis() - swept > SWEEP_MILLIS) {
                swept = System.currentTimeMillis();
                sweep(swept);
            }
            failing = !writeOnce();
        }
    }

    @SuppressWarnings("WaitNotInLoop") // Waking early only writes nothing.
    private synchronized boolean awaitWork(boolean failing) {
        try {
            if (!closed && waiting.isEmpty() && (failing || unwritten.isEmpty())) {
                wait(failing ? RETRY_MILLIS : SWEEP_MILLIS);
            }
            return !closed;
        } catch (InterruptedException e) {
            return false;
        }
    }

    private void sweep(long now) {
        records.forEach((name, record) -> {
            if (record.hasExpired(now)) {
                forget(name, record);
            }
        });
    }

    private synchronized void forget(String name, StoredRecord expired) {
        if (records.remove(name, expired)) {
            unwritten.put(name, StoredRecord.REMOVED);
        }
    }

    private boolean writeOnce() {
        Map<String, StoredRecord> changes;
        List<Runnable> released;
        synchronized (this) {
            changes = unwritten;
            released = waiting;
            unwritten = new HashMap<>();
            waiting = new ArrayList<>();
        }
        Optional<String> failure = Optional.empty();
        try {
            if (!changes.isEmpty()) {
                database.write(changes, System.currentTimeMillis());
            }
        } catch (SQLException e) {
            failure = Optional.of(database.describe(e));
            synchronized (this) {
                changes.forEach(unwritten::putIfAbsent);
            }
        }
        health.accept(failure);
        released.forEach(Runnable::run);
        return !failure.isPresent();
    }

    /** Writes what is left, and closes the database. */
    void close() throws InterruptedException, SQLException {
        synchronized (this) {
            closed = true;
            notifyAll();
        }
        writer.join(TimeUnit.SECONDS.toMillis(5));
        database.close();
    }
}

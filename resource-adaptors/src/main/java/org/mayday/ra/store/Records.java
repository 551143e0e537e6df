package org.mayday.ra.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.store.jdbc.SharedKey;
import org.mayday.ra.store.type.RecordKind;
import org.mayday.ra.store.type.RemoteChange;

/** The stored values in memory, and which of them the database does not have yet. No method waits for it. */
final class Records {
    private static final int WRITTEN_AT_ONCE = 5000;
    private static final int SWEPT_AT_ONCE = 100;

    private final boolean shared;
    private final Map<String, PackedRecords> byKind = new ConcurrentHashMap<>();

    private final Set<String> watched = ConcurrentHashMap.newKeySet();
    private final Consumer<RemoteChange> services;
    private final Alarms alarms;

    /** By name, the oldest change first. */
    private final Map<String, Unwritten> unwritten = new LinkedHashMap<>();

    private final List<Unwritten> sending = new ArrayList<>();
    private long changes;

    /** A record that differs from the database's. */
    private static final class Unwritten {
        final String name;

        /** None if it has only expired. */
        @Nullable
        RecordKind<?> kind;

        /** What the database was last known to hold. */
        StoredRecord base;

        /** What was last sent to it, and may have been stored even if that seemed to fail. */
        @Nullable
        StoredRecord sent;

        boolean changedSinceSent;

        /** The number of its oldest change that the database lacks. */
        long since;

        Unwritten(String name, StoredRecord base, long since) {
            this.name = name;
            this.base = base;
            this.since = since;
        }
    }

    Records(boolean shared, Consumer<RemoteChange> services, Alarms alarms) {
        this.services = services;
        this.alarms = alarms;
        this.shared = shared;
    }

    <V> Optional<V> get(RecordKind<V> kind, String key) {
        return read(kind, key, ofKind(kind.name()).get(storable(key)));
    }

    /** A damaged record must not stop a call, so it counts as absent, with an alarm. */
    private <V> Optional<V> read(RecordKind<V> kind, String key, StoredRecord record) {
        try {
            return record.valueAt(System.currentTimeMillis(), kind);
        } catch (IOException | RuntimeException damaged) {
            alarms.raiseTransient(
                    "store.unreadable",
                    kind.name(),
                    "the stored record " + kind.name() + '/' + key + " cannot be read (" + damaged + ")",
                    "it counts as absent, so a handset may have to register again",
                    "check the database, and that no newer release has written to it");
            return Optional.empty();
        }
    }

    private <V> StoredRecord merged(
            RecordKind<V> kind, String key, StoredRecord base, StoredRecord ours, StoredRecord theirs) {
        return StoredRecord.of(kind, kind.merge(read(kind, key, base), read(kind, key, ours), read(kind, key, theirs)));
    }

    List<String> keys(RecordKind<?> kind, int most) {
        return ofKind(kind.name()).keys(most);
    }

    List<String> keysExpiringBy(RecordKind<?> kind, long time, int most) {
        return ofKind(kind.name()).keysExpiringBy(time, most);
    }

    synchronized <V> void update(RecordKind<V> kind, String givenKey, UnaryOperator<Optional<V>> change) {
        String key = storable(givenKey);
        PackedRecords packed = ofKind(kind.name());
        StoredRecord before = packed.get(key);
        StoredRecord after = StoredRecord.of(kind, change.apply(read(kind, key, before)));
        if (!after.equals(before)) {
            packed.put(key, after);
            changed(kind.name() + '/' + key, before, after).kind = kind;
        }
    }

    private Unwritten changed(String name, StoredRecord before, StoredRecord after) {
        changes++;
        Unwritten change = unwritten.computeIfAbsent(name, absent -> new Unwritten(name, before, changes));
        change.changedSinceSent = true;
        // What comes and goes while the database is away leaves nothing behind.
        if (change.sent == null && after.equals(change.base)) {
            unwritten.remove(name);
        }
        return change;
    }

    /** A sender chooses some keys, and one that the database refused would hold up all other records. */
    private String storable(String key) {
        return shared ? SharedKey.of(key) : key;
    }

    /** The database holds this record. If this node has changed it too, both changes are kept. */
    synchronized void arrived(String name, StoredRecord theirs) {
        Unwritten change = unwritten.get(name);
        if (change == null) {
            recordsOf(name).put(keyOf(name), theirs);
            if (watched.contains(kindNameOf(name))) {
                services.accept(new RemoteChange(kindNameOf(name), keyOf(name)));
            }
            return;
        }
        if (!theirs.equals(change.sent) && !theirs.equals(change.base)) {
            StoredRecord ours = recordsOf(name).get(keyOf(name));
            recordsOf(name)
                    .put(
                            keyOf(name),
                            change.kind == null ? theirs : merged(change.kind, keyOf(name), change.base, ours, theirs));
        }
        change.base = theirs;
    }

    void watch(RecordKind<?> kind) {
        watched.add(kind.name());
    }

    synchronized boolean hasUnwritten() {
        return !unwritten.isEmpty();
    }

    /** The number of the latest change. */
    synchronized long latestChange() {
        return changes;
    }

    /** The database has every change up to this number. */
    synchronized long latestWritten() {
        return unwritten.isEmpty() ? changes : unwritten.values().iterator().next().since - 1;
    }

    /** The oldest changes, by name. They count as unwritten until {@link #written}. */
    Map<String, StoredRecord> send() {
        synchronized (this) {
            sending.clear();
            unwritten.values().stream().limit(WRITTEN_AT_ONCE).forEach(sending::add);
            // From now on none of them is dropped, even if it is undone.
            sending.forEach(change -> change.sent = change.base);
        }
        Map<String, StoredRecord> batch = new LinkedHashMap<>();
        // A record at a time, so that no call waits for a whole batch.
        for (Unwritten change : sending) {
            batch.put(change.name, send(change));
        }
        return batch;
    }

    private synchronized StoredRecord send(Unwritten change) {
        StoredRecord record = recordsOf(change.name).get(keyOf(change.name));
        change.sent = record;
        change.changedSinceSent = false;
        return record;
    }

    synchronized void written() {
        for (Unwritten change : sending) {
            if (unwritten.remove(change.name, change) && change.changedSinceSent) {
                change.base = Objects.requireNonNull(change.sent);
                change.sent = null;
                change.since = changes;
                unwritten.put(change.name, change);
            }
        }
        sending.clear();
    }

    /** Finds what will expire soon, and forgets what has. A shared database forgets by itself. */
    void sweep(long now) {
        byKind.forEach((kind, packed) -> {
            packed.lookAhead(now);
            List<String> expired;
            do {
                expired = packed.keysExpiringBy(now, SWEPT_AT_ONCE);
                expired.forEach(key -> forget(kind + '/' + key, now));
            } while (expired.size() == SWEPT_AT_ONCE);
        });
    }

    private synchronized void forget(String name, long now) {
        StoredRecord record = recordsOf(name).get(keyOf(name));
        if (record.hasExpired(now)) {
            recordsOf(name).put(keyOf(name), StoredRecord.REMOVED);
            if (!shared || unwritten.containsKey(name)) {
                changed(name, record, StoredRecord.REMOVED);
            }
        }
    }

    /** About how much of the heap the records take. */
    long octets() {
        return byKind.values().stream().mapToLong(PackedRecords::octets).sum();
    }

    private PackedRecords ofKind(String name) {
        PackedRecords known = byKind.get(name);
        return known != null ? known : byKind.computeIfAbsent(name, absent -> new PackedRecords());
    }

    private PackedRecords recordsOf(String name) {
        return ofKind(kindNameOf(name));
    }

    private static String kindNameOf(String name) {
        return name.substring(0, name.indexOf('/'));
    }

    private static String keyOf(String name) {
        return name.substring(name.indexOf('/') + 1);
    }
}

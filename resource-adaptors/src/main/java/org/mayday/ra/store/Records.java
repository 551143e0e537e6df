package org.mayday.ra.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.auth.Octets;

/** The stored values in memory, and which of them the database does not have yet. No method waits for it. */
final class Records {
    private static final int WRITTEN_AT_ONCE = 5000;

    /** PostgreSQL indexes some 2,700 octets, and a character takes up to three. */
    private static final int LONGEST_SHARED_KEY = 800;

    private final boolean shared;
    private final Map<String, PackedShelf> shelves = new ConcurrentHashMap<>();

    private final Map<String, Consumer<String>> listeners = new ConcurrentHashMap<>();

    /** By name, the oldest change first. */
    private final Map<String, Unwritten> unwritten = new LinkedHashMap<>();

    private final List<Unwritten> sending = new ArrayList<>();
    private long changes;

    /** A record that differs from the database's. */
    private static final class Unwritten {
        final String name;

        /** None if it has only expired. */
        @Nullable
        Shelf<?> shelf;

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

    Records(boolean shared) {
        this.shared = shared;
    }

    <V> Optional<V> get(Shelf<V> shelf, String key) {
        return shelf(shelf.name()).get(storable(key)).valueAt(System.currentTimeMillis(), shelf);
    }

    List<String> keysExpiringBy(Shelf<?> shelf, long time, int most) {
        return shelf(shelf.name()).keysExpiringBy(time, most);
    }

    synchronized <V> void update(Shelf<V> shelf, String givenKey, UnaryOperator<Optional<V>> change) {
        String key = storable(givenKey);
        PackedShelf packed = shelf(shelf.name());
        StoredRecord before = packed.get(key);
        StoredRecord after = StoredRecord.of(shelf, change.apply(before.valueAt(System.currentTimeMillis(), shelf)));
        if (!after.equals(before)) {
            packed.put(key, after);
            changed(shelf.name() + '/' + key, before, after).shelf = shelf;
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
        boolean refused = shared && (key.length() > LONGEST_SHARED_KEY || key.indexOf('\0') >= 0);
        return refused ? "#" + Octets.hex(sha256(key)) : key;
    }

    private static byte[] sha256(String text) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("SHA-256 is missing from this Java", e);
        }
    }

    /** The database holds this record. If this node has changed it too, both changes are kept. */
    synchronized void arrived(String name, StoredRecord theirs) {
        Unwritten change = unwritten.get(name);
        if (change == null) {
            shelfOf(name).put(keyOf(name), theirs);
            listeners.getOrDefault(shelfNameOf(name), key -> {}).accept(keyOf(name));
            return;
        }
        if (!theirs.equals(change.sent) && !theirs.equals(change.base)) {
            StoredRecord ours = shelfOf(name).get(keyOf(name));
            shelfOf(name)
                    .put(
                            keyOf(name),
                            change.shelf == null ? theirs : ours.mergedWith(theirs, change.base, change.shelf));
        }
        change.base = theirs;
    }

    void watch(Shelf<?> shelf, Consumer<String> listener) {
        listeners.put(shelf.name(), listener);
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
        StoredRecord record = shelfOf(change.name).get(keyOf(change.name));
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

    /** Forgets what has expired. A shared database does so by itself. */
    void sweep(long now) {
        shelves.forEach((shelf, packed) ->
                packed.keysExpiringBy(now, Integer.MAX_VALUE).forEach(key -> forget(shelf + '/' + key, now)));
    }

    private synchronized void forget(String name, long now) {
        StoredRecord record = shelfOf(name).get(keyOf(name));
        if (record.hasExpired(now)) {
            shelfOf(name).put(keyOf(name), StoredRecord.REMOVED);
            if (!shared || unwritten.containsKey(name)) {
                changed(name, record, StoredRecord.REMOVED);
            }
        }
    }

    /** About how much of the heap the records take. */
    long octets() {
        return shelves.values().stream().mapToLong(PackedShelf::octets).sum();
    }

    private PackedShelf shelf(String name) {
        PackedShelf known = shelves.get(name);
        return known != null ? known : shelves.computeIfAbsent(name, absent -> new PackedShelf());
    }

    private PackedShelf shelfOf(String name) {
        return shelf(shelfNameOf(name));
    }

    private static String shelfNameOf(String name) {
        return name.substring(0, name.indexOf('/'));
    }

    private static String keyOf(String name) {
        return name.substring(name.indexOf('/') + 1);
    }
}

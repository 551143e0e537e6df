package org.mayday.ra.store;

import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The records of one kind in memory. A map's entry and key would take more than a packed record does, so this is a
 * hash table of the bare arrays, with linear probing.
 */
final class PackedRecords {
    /** An array's header and padding, and its share of the slots. */
    private static final int OVERHEAD = 32;

    private static final long LOOK_AHEAD_MILLIS = 30_000;
    private static final int PRIME = Integer.MAX_VALUE;
    private static final int GOLDEN_RATIO = 0x9e3779b9;

    /** Senders choose some keys. Without this they cannot choose keys that collide. */
    private final long hashBase = 2L + new SecureRandom().nextInt(PRIME - 2);

    private final Packing packing = new Packing();
    private byte[][] slots = new byte[16][];
    private int count;
    private volatile long octets;

    /** The records that expire by the horizon, the earliest first, with some that have been replaced since. */
    private final Queue<byte[]> expiring = new PriorityQueue<>(Comparator.comparingLong(Packing::expiryOf));

    private long horizon;
    private long latestAsked;

    /** No record expires between the horizon and this time. */
    private long earliest = Long.MAX_VALUE;

    synchronized StoredRecord get(String key) {
        byte[] packed = count == 0 ? null : slots[slotOf(key, hash(key))];
        return packed == null ? StoredRecord.REMOVED : packing.recordOf(packed);
    }

    synchronized void put(String key, StoredRecord record) {
        int hash = hash(key);
        int slot = slotOf(key, hash);
        if (slots[slot] != null) {
            remove(slot);
        }
        if (!record.isRemoved()) {
            byte[] packed = packing.pack(hash, key, record);
            add(packed);
            if (record.expiry() <= horizon) {
                expiring.add(packed);
            } else {
                earliest = Math.min(earliest, record.expiry());
            }
        }
    }

    /** About how much of the heap it takes. */
    long octets() {
        return octets;
    }

    synchronized List<String> keys(int most) {
        return Arrays.stream(slots)
                .filter(Objects::nonNull)
                .limit(most)
                .map(packing::keyOf)
                .collect(Collectors.toList());
    }

    /** Of those that {@link #lookAhead} has found. */
    synchronized List<String> keysExpiringBy(long time, int most) {
        latestAsked = Math.max(latestAsked, time);
        Map<String, byte[]> due = new LinkedHashMap<>();
        while (due.size() < most && !expiring.isEmpty() && Packing.expiryOf(expiring.element()) <= time) {
            byte[] packed = expiring.remove();
            String key = packing.keyOf(packed);
            if (Arrays.equals(slots[slotOf(key, Packing.hashOf(packed))], packed)) {
                due.put(key, packed);
            }
        }
        expiring.addAll(due.values());
        return new ArrayList<>(due.keySet());
    }

    /** Moves the horizon on when it comes near. The records are read outside the lock, so that no call waits for that. */
    void lookAhead(long now) {
        long from;
        long until;
        byte[][] records;
        synchronized (this) {
            long wanted = Math.max(now, latestAsked);
            if (horizon - wanted > LOOK_AHEAD_MILLIS / 2) {
                return;
            }
            from = horizon;
            until = wanted + LOOK_AHEAD_MILLIS;
            horizon = until;
            if (earliest > until) {
                return;
            }
            earliest = Long.MAX_VALUE;
            records = slots.clone();
        }
        List<byte[]> found = new ArrayList<>();
        long beyond = Long.MAX_VALUE;
        for (byte[] packed : records) {
            long expiry = packed == null ? Long.MAX_VALUE : Packing.expiryOf(packed);
            if (expiry > until) {
                beyond = Math.min(beyond, expiry);
            } else if (expiry > from) {
                found.add(packed);
            }
        }
        synchronized (this) {
            expiring.addAll(found);
            earliest = Math.min(earliest, beyond);
        }
    }

    private int hash(String key) {
        long hash = 1;
        for (int i = 0; i < key.length(); i++) {
            hash = (hash * hashBase + key.charAt(i)) % PRIME;
        }
        return (int) hash;
    }

    private int home(int hash) {
        return (hash * GOLDEN_RATIO) >>> Integer.numberOfLeadingZeros(slots.length - 1);
    }

    private int next(int slot) {
        return (slot + 1) & (slots.length - 1);
    }

    /** The key's slot, or an empty one. */
    private int slotOf(String key, int hash) {
        for (int slot = home(hash); ; slot = next(slot)) {
            byte[] packed = slots[slot];
            if (packed == null
                    || (Packing.hashOf(packed) == hash && packing.keyOf(packed).equals(key))) {
                return slot;
            }
        }
    }

    private void add(byte[] packed) {
        count++;
        octets = octets + OVERHEAD + packed.length;
        if (count > slots.length / 2) {
            byte[][] earlier = slots;
            slots = new byte[2 * earlier.length][];
            Stream.of(earlier).filter(Objects::nonNull).forEach(this::place);
        }
        place(packed);
    }

    private void place(byte[] packed) {
        int slot = home(Packing.hashOf(packed));
        while (slots[slot] != null) {
            slot = next(slot);
        }
        slots[slot] = packed;
    }

    /** Those that follow are placed anew, as the gap would hide them. */
    private void remove(int slot) {
        count--;
        octets = octets - OVERHEAD - take(slot).length;
        for (int later = next(slot); slots[later] != null; later = next(later)) {
            place(take(later));
        }
    }

    private byte[] take(int slot) {
        byte[] packed = Objects.requireNonNull(slots[slot]);
        slots[slot] = null;
        return packed;
    }
}

package org.mayday.ra.store;

import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The records of one kind in memory. A map's entry and key would take more than a packed record does, so this is a
 * hash table of the bare arrays, with linear probing.
 */
final class PackedRecords {
    /** An array's header and padding, and its share of the slots. */
    private static final int OVERHEAD = 32;

    private static final int PRIME = Integer.MAX_VALUE;
    private static final int GOLDEN_RATIO = 0x9e3779b9;

    /** Senders choose some keys. Without this they cannot choose keys that collide. */
    private final long hashBase = 2L + new SecureRandom().nextInt(PRIME - 2);

    private final Packing packing = new Packing();
    private byte[][] slots = new byte[16][];
    private int count;
    private volatile long octets;

    /** No record expires before it. */
    private long earliest = Long.MAX_VALUE;

    synchronized StoredRecord get(String key) {
        byte[] packed = slots[slotOf(key, hash(key))];
        return packed == null ? StoredRecord.REMOVED : packing.recordOf(packed);
    }

    synchronized void put(String key, StoredRecord record) {
        int hash = hash(key);
        int slot = slotOf(key, hash);
        if (slots[slot] != null) {
            remove(slot);
        }
        if (!record.isRemoved()) {
            add(packing.pack(hash, key, record));
            earliest = Math.min(earliest, record.expiry());
        }
    }

    /** About how much of the heap it takes. */
    long octets() {
        return octets;
    }

    List<String> keysExpiringBy(long time, int most) {
        return expiringBy(time).stream().limit(most).map(this::keyOf).collect(Collectors.toList());
    }

    private synchronized String keyOf(byte[] packed) {
        return packing.keyOf(packed);
    }

    /** It looks at the records only if one may be due. */
    private synchronized List<byte[]> expiringBy(long time) {
        List<byte[]> due = new ArrayList<>();
        if (earliest <= time) {
            earliest = Long.MAX_VALUE;
            for (byte[] packed : slots) {
                long expiry = packed == null ? Long.MAX_VALUE : Packing.expiryOf(packed);
                earliest = Math.min(earliest, expiry);
                if (packed != null && expiry <= time) {
                    due.add(packed);
                }
            }
        }
        return due;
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

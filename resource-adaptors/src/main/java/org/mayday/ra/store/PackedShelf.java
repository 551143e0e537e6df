package org.mayday.ra.store;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * The records of one shelf in memory. Each is one array: its expiry, then its content. Records of a kind are much alike,
 * so a long one is deflated with the shelf's first as the dictionary, which leaves a tenth to a fifth of it.
 */
final class PackedShelf {
    private static final int SHORTEST_DEFLATED = 128;
    private static final int LONGEST_DICTIONARY = 4096;
    private static final int HEADER = Long.BYTES + Integer.BYTES;

    /** What the map, the key and the array take beside their text and content. */
    private static final int OVERHEAD = 100;

    private final Map<String, byte[]> records = new ConcurrentHashMap<>();
    private final Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
    private final Inflater inflater = new Inflater(true);
    private byte[] dictionary = new byte[0];
    private volatile long octets;

    /** No record expires before it. */
    private final AtomicLong earliest = new AtomicLong(Long.MAX_VALUE);

    StoredRecord get(String key) {
        byte[] packed = records.get(key);
        return packed == null ? StoredRecord.REMOVED : unpack(packed);
    }

    synchronized void put(String key, StoredRecord record) {
        byte[] packed = record.isRemoved() ? null : pack(record);
        byte[] earlier = packed == null ? records.remove(key) : records.put(key, packed);
        octets = octets + size(key, packed) - size(key, earlier);
        if (packed != null) {
            earliest.accumulateAndGet(record.expiry(), Math::min);
        }
    }

    /** About how much of the heap it takes. */
    long octets() {
        return octets;
    }

    /** It looks at the records only if one may be due. */
    List<String> keysExpiringBy(long time, int most) {
        List<String> keys = new ArrayList<>();
        if (earliest.get() > time) {
            return keys;
        }
        earliest.set(Long.MAX_VALUE);
        long least = Long.MAX_VALUE;
        for (Map.Entry<String, byte[]> record : records.entrySet()) {
            long expiry = ByteBuffer.wrap(record.getValue()).getLong();
            least = Math.min(least, expiry);
            if (expiry <= time && keys.add(record.getKey()) && keys.size() == most) {
                least = 0;
                break;
            }
        }
        earliest.accumulateAndGet(least, Math::min);
        return keys;
    }

    private static int size(String key, byte @Nullable [] packed) {
        return packed == null ? 0 : OVERHEAD + key.length() + packed.length;
    }

    private byte[] pack(StoredRecord record) {
        byte[] content = record.content();
        ByteBuffer packed = ByteBuffer.allocate(HEADER + content.length)
                .putLong(record.expiry())
                .putInt(content.length);
        if (content.length >= SHORTEST_DEFLATED) {
            if (dictionary.length == 0) {
                dictionary = Arrays.copyOf(content, Math.min(content.length, LONGEST_DICTIONARY));
            }
            deflater.reset();
            deflater.setDictionary(dictionary);
            deflater.setInput(content);
            deflater.finish();
            int length = deflater.deflate(packed.array(), HEADER, content.length - 1);
            if (deflater.finished()) {
                return Arrays.copyOf(packed.array(), HEADER + length);
            }
        }
        return packed.put(content).array();
    }

    private StoredRecord unpack(byte[] packed) {
        ByteBuffer buffer = ByteBuffer.wrap(packed);
        long expiry = buffer.getLong();
        byte[] content = new byte[buffer.getInt()];
        if (buffer.remaining() == content.length) {
            buffer.get(content);
        } else {
            inflate(packed, content);
        }
        return new StoredRecord(content, expiry);
    }

    private synchronized void inflate(byte[] packed, byte[] content) {
        inflater.reset();
        inflater.setDictionary(dictionary);
        inflater.setInput(packed, HEADER, packed.length - HEADER);
        try {
            inflater.inflate(content);
        } catch (DataFormatException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}

package org.mayday.ra.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/**
 * Turns a key and its record into one small array: the key's hash, the expiry, two lengths, then key and content,
 * deflated. Records of a kind are much alike, so the first serves as the dictionary. One thread uses it at a time.
 */
final class Packing {
    private static final int EXPIRY_AT = Integer.BYTES;
    private static final int KEY_LENGTH_AT = EXPIRY_AT + Long.BYTES;
    private static final int LENGTH_AT = KEY_LENGTH_AT + Integer.BYTES;
    private static final int HEADER = LENGTH_AT + Integer.BYTES;
    private static final int LONGEST_DICTIONARY = 4096;

    private final Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
    private final Inflater inflater = new Inflater(true);
    private byte[] dictionary = new byte[0];

    static int hashOf(byte[] packed) {
        return ByteBuffer.wrap(packed).getInt(0);
    }

    static long expiryOf(byte[] packed) {
        return ByteBuffer.wrap(packed).getLong(EXPIRY_AT);
    }

    byte[] pack(int hash, String key, StoredRecord record) {
        byte[] name = key.getBytes(UTF_8);
        byte[] plain = ByteBuffer.allocate(name.length + record.content().length)
                .put(name)
                .put(record.content())
                .array();
        if (dictionary.length == 0) {
            dictionary = Arrays.copyOf(plain, Math.min(plain.length + 1, LONGEST_DICTIONARY));
        }
        ByteBuffer packed = ByteBuffer.allocate(HEADER + plain.length);
        packed.putInt(hash).putLong(record.expiry()).putInt(name.length).putInt(plain.length);
        deflater.reset();
        deflater.setDictionary(dictionary);
        deflater.setInput(plain);
        deflater.finish();
        int length = deflater.deflate(packed.array(), HEADER, plain.length);
        boolean shorter = deflater.finished() && length < plain.length;
        return shorter
                ? Arrays.copyOf(packed.array(), HEADER + length)
                : packed.put(plain).array();
    }

    String keyOf(byte[] packed) {
        return new String(unpack(packed, lengthAt(KEY_LENGTH_AT, packed)), UTF_8);
    }

    StoredRecord recordOf(byte[] packed) {
        byte[] plain = unpack(packed, lengthAt(LENGTH_AT, packed));
        return new StoredRecord(
                Arrays.copyOfRange(plain, lengthAt(KEY_LENGTH_AT, packed), plain.length), expiryOf(packed));
    }

    private static int lengthAt(int index, byte[] packed) {
        return ByteBuffer.wrap(packed).getInt(index);
    }

    /** The first octets of key and content. */
    private byte[] unpack(byte[] packed, int length) {
        if (packed.length - HEADER == lengthAt(LENGTH_AT, packed)) {
            return Arrays.copyOfRange(packed, HEADER, HEADER + length);
        }
        byte[] plain = new byte[length];
        inflater.reset();
        inflater.setDictionary(dictionary);
        inflater.setInput(packed, HEADER, packed.length - HEADER);
        try {
            inflater.inflate(plain);
        } catch (DataFormatException impossible) {
            throw new IllegalStateException(impossible);
        }
        return plain;
    }
}

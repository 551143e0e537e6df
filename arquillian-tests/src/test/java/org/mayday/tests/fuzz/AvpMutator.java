package org.mayday.tests.fuzz;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** Mutates a Diameter message at any depth of its AVPs, and mostly keeps the lengths around the change right. */
public final class AvpMutator {
    private static final int HEADER = 20;
    private static final int LENGTH_BITS = 0xFFFFFF;

    private AvpMutator() {}

    /** The header stays but for its length, so that the stream can still be cut into messages. */
    public static byte[] mutate(byte[] message, Random random) {
        byte[] avps = content(Arrays.copyOfRange(message, HEADER, message.length), random);
        int length = padded(HEADER + avps.length);
        return ByteBuffer.allocate(length)
                .put(message, 0, HEADER)
                .put(avps)
                .putInt(0, 1 << 24 | length)
                .array();
    }

    private static byte[] content(byte[] data, Random random) {
        List<byte[]> avps = split(data);
        if (avps.isEmpty() || random.nextInt(12) == 0) {
            return Mutator.mutate(data, random);
        }
        // Half of the time the longest, which has the most to read.
        int chosen = random.nextBoolean()
                ? random.nextInt(avps.size())
                : avps.indexOf(Collections.max(avps, Comparator.comparingInt(avp -> avp.length)));
        byte[] avp = avps.get(chosen);
        byte[] inner = Arrays.copyOfRange(avp, headerOf(avp, 0), avp.length);
        switch (random.nextInt(8)) {
            case 0 -> avps.remove(chosen);
            case 1 -> avps.add(random.nextInt(avps.size()), avp);
            case 2 -> avps.set(chosen, holding(avp, Arrays.copyOf(inner, random.nextInt(4) * random.nextInt(6))));
            default -> avps.set(chosen, holding(avp, content(inner, random)));
        }
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        avps.forEach(each -> joined.writeBytes(Arrays.copyOf(each, padded(each.length))));
        return joined.toByteArray();
    }

    private static byte[] holding(byte[] avp, byte[] data) {
        int length = headerOf(avp, 0) + data.length;
        return ByteBuffer.allocate(length)
                .put(avp, 0, headerOf(avp, 0))
                .put(data)
                .putInt(4, avp[4] << 24 | length)
                .array();
    }

    /** None unless the data is a list of AVPs. */
    private static List<byte[]> split(byte[] data) {
        List<byte[]> avps = new ArrayList<>();
        for (int at = 0; at < data.length; ) {
            int length = data.length - at < 8 ? 0 : ByteBuffer.wrap(data).getInt(at + 4) & LENGTH_BITS;
            if (length < 8 || length < headerOf(data, at) || length > data.length - at) {
                return List.of();
            }
            avps.add(Arrays.copyOfRange(data, at, at + length));
            at += padded(length);
        }
        return avps;
    }

    private static int headerOf(byte[] data, int at) {
        return data[at + 4] < 0 ? 12 : 8;
    }

    private static int padded(int length) {
        return (length + 3) & ~3;
    }
}

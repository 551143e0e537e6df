package org.mayday.ims;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;

/** Octets behind their length, as stored records hold them. */
public final class SizedOctets {
    private static final int FIRST_PIECE = 4096;

    private SizedOctets() {}

    public static void write(byte[] octets, DataOutput out) throws IOException {
        out.writeInt(octets.length);
        out.write(octets);
    }

    /** Memory is taken only as the octets come, since a damaged length may be anything. */
    public static byte[] read(DataInput in) throws IOException {
        int length = in.readInt();
        if (length < 0) {
            throw new IOException("a length is damaged");
        }
        byte[] octets = new byte[0];
        while (octets.length < length) {
            int have = octets.length;
            octets = Arrays.copyOf(octets, (int) Math.min(length, Math.max(2L * have, FIRST_PIECE)));
            in.readFully(octets, have, octets.length - have);
        }
        return octets;
    }
}

package org.mayday.ims.auth;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;

/** The octet strings of AKA: hexadecimal text, joining and exclusive or. */
public final class Octets {
    private static final int SQN_LENGTH = 6;

    private Octets() {}

    /** Lower-case hexadecimal digits. */
    public static String hex(byte[] octets) {
        StringBuilder text = new StringBuilder(octets.length * 2);
        for (byte octet : octets) {
            text.append(Character.forDigit((octet >> 4) & 0xf, 16)).append(Character.forDigit(octet & 0xf, 16));
        }
        return text.toString();
    }

    /** Reads hexadecimal digits. The error never quotes them, for they may be a key. */
    public static byte[] fromHex(String digits) {
        if (digits.length() % 2 != 0 || !digits.matches("\\p{XDigit}*")) {
            throw new IllegalArgumentException("not an even number of hexadecimal digits");
        }
        byte[] octets = new byte[digits.length() / 2];
        for (int i = 0; i < octets.length; i++) {
            octets[i] = (byte) Integer.parseInt(digits.substring(2 * i, 2 * i + 2), 16);
        }
        return octets;
    }

    public static byte[] join(byte[]... parts) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            joined.write(part, 0, part.length);
        }
        return joined.toByteArray();
    }

    static byte[] xor(byte[] left, byte[] right) {
        byte[] result = new byte[left.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = (byte) (left[i] ^ right[i]);
        }
        return result;
    }

    static byte[] sized(String name, byte[] octets, int length) {
        if (octets.length != length) {
            throw new IllegalArgumentException(name + " must have " + length + " octets, not " + octets.length);
        }
        return octets.clone();
    }

    static byte[] ofSqn(long sqn) {
        if (sqn < 0 || sqn > Milenage.MAX_SQN) {
            throw new IllegalArgumentException("a sequence number has 48 bits");
        }
        byte[] all = ByteBuffer.allocate(Long.BYTES).putLong(sqn).array();
        return Arrays.copyOfRange(all, Long.BYTES - SQN_LENGTH, Long.BYTES);
    }

    static long toSqn(byte[] octets) {
        return ByteBuffer.wrap(join(new byte[Long.BYTES - SQN_LENGTH], octets)).getLong();
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java has no SHA-256", e);
        }
    }
}

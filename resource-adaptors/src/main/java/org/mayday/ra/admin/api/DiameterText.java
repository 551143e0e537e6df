package org.mayday.ra.admin.api;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import org.mayday.ims.auth.Octets;

/** A Diameter message for the console: its name, and its AVPs by their codes (RFC 6733 3 and 4.1). Wireshark names them. */
final class DiameterText {
    private static final int HEADER = 20;
    private static final int LENGTH_MASK = 0xFFFFFF;
    private static final int DEEPEST = 8;

    private DiameterText() {}

    static String of(byte[] message) {
        int flagsAndCommand = ByteBuffer.wrap(message).getInt(Integer.BYTES);
        String name = nameOf(flagsAndCommand & LENGTH_MASK) + (flagsAndCommand < 0 ? "R" : "A");
        return name
                + avps(Arrays.copyOfRange(message, HEADER, message.length), 0).orElse("");
    }

    /** TS 29.214 5.6. */
    private static String nameOf(int command) {
        switch (command) {
            case 265:
                return "AA";
            case 258:
                return "RA";
            case 274:
                return "AS";
            case 275:
                return "ST";
            default:
                return command + " ";
        }
    }

    /** Empty unless the octets are whole AVPs. */
    private static Optional<String> avps(byte[] octets, int depth) {
        StringBuilder text = new StringBuilder();
        ByteBuffer in = ByteBuffer.wrap(octets);
        int at = 0;
        while (at + Long.BYTES <= octets.length && depth < DEEPEST) {
            int flagsAndLength = in.getInt(at + Integer.BYTES);
            int start = at + (flagsAndLength < 0 ? 12 : 8);
            int end = at + (flagsAndLength & LENGTH_MASK);
            if (end < start || end > octets.length) {
                return Optional.empty();
            }
            text.append('\n')
                    .append(String.join("", Collections.nCopies(depth, "  ")))
                    .append("AVP ")
                    .append(in.getInt(at))
                    .append(": ");
            text.append(value(Arrays.copyOfRange(octets, start, end), depth));
            at = (end + 3) / 4 * 4;
        }
        return at >= octets.length ? Optional.of(text.toString()) : Optional.empty();
    }

    private static String value(byte[] octets, int depth) {
        String text = new String(octets, StandardCharsets.ISO_8859_1);
        if (text.matches("[ -~\\r\\n]*")) {
            return text.trim();
        }
        return octets.length == Integer.BYTES
                ? Integer.toUnsignedString(ByteBuffer.wrap(octets).getInt())
                : avps(octets, depth + 1).orElseGet(() -> "0x" + Octets.hex(octets));
    }
}

package org.mayday.ims;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The 14 digits that identify a device, without check digit or software version (TS 23.003 6.2). */
public final class Imei implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int BCD_OCTETS = 8;
    private static final Pattern DIGITS = Pattern.compile("(\\d{14})\\d{0,2}[fF]{0,2}");
    private static final Pattern URN = Pattern.compile(
            "\"?<?urn:gsma:imei:(\\d{8})-?(\\d{6})(?:-?\\d{1,2})?(?:;[^>\"]*)?>?\"?", Pattern.CASE_INSENSITIVE);

    private final String digits;

    private Imei(String digits) {
        this.digits = digits;
    }

    /** Reads an IMEI of 14 or 15 digits or an IMEISV of 16, with or without hyphens. */
    public static Optional<Imei> parse(String text) {
        Matcher parts = DIGITS.matcher(text.trim().replace("-", ""));
        return parts.matches() ? Optional.of(new Imei(parts.group(1))) : Optional.empty();
    }

    /** Reads a {@code +sip.instance} value (RFC 7254), with or without its quotes and angle brackets. */
    public static Optional<Imei> fromUrn(String instance) {
        Matcher parts = URN.matcher(instance.trim());
        return parts.matches() ? Optional.of(new Imei(parts.group(1) + parts.group(2))) : Optional.empty();
    }

    /** Reads a User-Equipment-Info-Value: text as specified, or the BCD that some PCRFs pass on from GTP. */
    public static Optional<Imei> fromDiameter(byte[] value) {
        if (value.length != BCD_OCTETS) {
            return parse(new String(value, StandardCharsets.US_ASCII));
        }
        StringBuilder nibbles = new StringBuilder();
        for (byte octet : value) {
            nibbles.append(Character.forDigit(octet & 0xF, 16)).append(Character.forDigit((octet >> 4) & 0xF, 16));
        }
        return parse(nibbles.toString());
    }

    /** The part that goes into a non-dialable callback number. */
    public String lastSeven() {
        return digits.substring(7);
    }

    /** The instance id that a handset with this IMEI sends. */
    public String urn() {
        return "urn:gsma:imei:" + digits.substring(0, 8) + "-" + digits.substring(8) + "-0";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Imei && digits.equals(((Imei) other).digits);
    }

    @Override
    public int hashCode() {
        return digits.hashCode();
    }

    @Override
    public String toString() {
        return digits;
    }
}

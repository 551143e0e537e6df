package org.mayday.ims;

import java.io.Serializable;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A subscriber's international E.164 number (TS 23.003 3.3). Its text has no plus sign, as on Diameter. */
public final class Msisdn implements Serializable {
    private static final long serialVersionUID = 1;
    private static final Pattern NUMBER = Pattern.compile("\\+?(\\d{3,15})");

    private final String digits;

    private Msisdn(String digits) {
        this.digits = digits;
    }

    public static Optional<Msisdn> parse(String text) {
        Matcher number = NUMBER.matcher(text.trim());
        return number.matches() ? Optional.of(new Msisdn(number.group(1))) : Optional.empty();
    }

    public String telUri() {
        return "tel:+" + digits;
    }

    public String sipUri(String domain) {
        return "sip:+" + digits + "@" + domain + ";user=phone";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Msisdn && digits.equals(((Msisdn) other).digits);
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

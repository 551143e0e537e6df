package org.mayday.ims;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A public land mobile network: country code and network code (TS 23.003 12.1). */
public final class Plmn implements Serializable {
    private static final long serialVersionUID = 1;

    private static final Pattern HOME_DOMAIN =
            Pattern.compile("(?:.*\\.)?mnc(\\d{3})\\.mcc(\\d{3})\\.3gppnetwork\\.org\\.?", Pattern.CASE_INSENSITIVE);

    private final String mcc;
    private final String mnc;

    private Plmn(String mcc, String mnc) {
        this.mcc = mcc;
        this.mnc = mnc;
    }

    /** Reads the form {@code 001-01}. */
    public static Optional<Plmn> parse(String text) {
        String code = text.trim();
        if (code.length() < 6 || code.length() > 7 || code.charAt(3) != '-') {
            return Optional.empty();
        }
        Plmn plmn = new Plmn(code.substring(0, 3), code.substring(4));
        boolean digits = Digits.areDecimal(plmn.mcc) && Digits.areDecimal(plmn.mnc);
        return digits ? Optional.of(plmn) : Optional.empty();
    }

    /** The networks that a home domain can stand for, the two-digit one first: {@code mnc015} is 15 or 015. */
    public static List<Plmn> readingsOf(String homeDomain) {
        Matcher parts = HOME_DOMAIN.matcher(homeDomain.trim());
        if (!parts.matches()) {
            return Collections.emptyList();
        }
        String mnc = parts.group(1);
        String mcc = parts.group(2);
        if (mnc.startsWith("0")) {
            return Arrays.asList(new Plmn(mcc, mnc.substring(1)), new Plmn(mcc, mnc));
        }
        return Collections.singletonList(new Plmn(mcc, mnc));
    }

    /** MCC and MNC run together, as they begin an IMSI or a cell identity. */
    public String digits() {
        return mcc + mnc;
    }

    /** The home network domain of TS 23.003 13.2. */
    public String homeDomain() {
        return "ims.mnc" + (mnc.length() == 2 ? "0" : "") + mnc + ".mcc" + mcc + ".3gppnetwork.org";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plmn && mcc.equals(((Plmn) other).mcc) && mnc.equals(((Plmn) other).mnc);
    }

    @Override
    public int hashCode() {
        return 1009 * mcc.hashCode() + mnc.hashCode();
    }

    @Override
    public String toString() {
        return mcc + "-" + mnc;
    }
}

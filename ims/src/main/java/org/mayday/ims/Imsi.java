package org.mayday.ims;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The identity of a subscription (TS 23.003 2.2). */
public final class Imsi implements Serializable {
    private static final long serialVersionUID = 1;
    private static final Pattern DIGITS = Pattern.compile("\\d{6,15}");

    private final String digits;

    private Imsi(String digits) {
        this.digits = digits;
    }

    public static Optional<Imsi> parse(String text) {
        String digits = text.trim();
        return DIGITS.matcher(digits).matches() ? Optional.of(new Imsi(digits)) : Optional.empty();
    }

    public boolean belongsTo(Plmn network) {
        return digits.startsWith(network.digits());
    }

    /** The two networks that the IMSI can belong to, the two-digit MNC first: it does not show its MNC's length. */
    public List<Plmn> readings() {
        List<Plmn> readings = new ArrayList<>();
        for (int end = 5; end <= 6; end++) {
            Plmn.parse(digits.substring(0, 3) + "-" + digits.substring(3, end)).ifPresent(readings::add);
        }
        return readings;
    }

    /** The temporary public user identity of TS 23.003 13.4B, a SIP URI. */
    public String temporaryIdentity(Plmn home) {
        return "sip:" + digits + "@" + home.homeDomain();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Imsi && digits.equals(((Imsi) other).digits);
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

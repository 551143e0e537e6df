package org.mayday.profiles.rows;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Plmn;
import org.mayday.ims.RadioId;
import org.mayday.profiles.table.BadValueException;
import org.mayday.profiles.table.SpreadsheetDamage;

/** Cells or tracking areas with consecutive numbers. */
public final class RadioRange {
    private static final String NUMBER = "(0[xX]\\p{XDigit}{1,12}|\\d{1,15})";
    private static final Pattern TEXT =
            Pattern.compile("(\\d{3}-\\d{2,3})-(?:" + NUMBER + "-)?" + NUMBER + "(?: ?\\.\\. ?" + NUMBER + ")?");
    private static final int MAX_LAC = 0xFFFF;

    /** A million cells belong to a few networks, and share their objects. */
    private static final Map<String, Plmn> NETWORKS = new ConcurrentHashMap<>();

    private static final int MAX_NETWORKS_SHARED = 1000;

    public final RadioId first;
    public final long last;

    private RadioRange(RadioId first, long last) {
        this.first = first;
        this.last = last;
    }

    static RadioRange read(RadioId.Kind kind, String text, String form) {
        Matcher parts = TEXT.matcher(text);
        if (!parts.matches() || (parts.group(2) != null) != (kind == RadioId.Kind.CGI)) {
            throw SpreadsheetDamage.refuseCode(
                    text, "expected " + form + ", in decimal or with 0x, the last as a or a..b");
        }
        long lac = parts.group(2) == null ? 0 : number(parts.group(2), MAX_LAC);
        long first = number(parts.group(3), kind.maxNumber());
        long last = parts.group(4) == null ? first : number(parts.group(4), kind.maxNumber());
        if (last < first) {
            throw new BadValueException("the range ends before it begins");
        }
        return new RadioRange(new RadioId(kind, network(parts.group(1)), (int) lac, first), last);
    }

    /** The one identity, if the range has no more, so that a hash look-up finds it. */
    Object asKey() {
        return width() == 0 ? first : this;
    }

    /** The reverse of {@link #asKey}. */
    public static RadioRange of(Object key) {
        return key instanceof RadioId ? new RadioRange((RadioId) key, ((RadioId) key).number()) : (RadioRange) key;
    }

    public long width() {
        return last - first.number();
    }

    private static Plmn network(String text) {
        return NETWORKS.size() < MAX_NETWORKS_SHARED
                ? NETWORKS.computeIfAbsent(text, Syntaxes.PLMN::read)
                : Syntaxes.PLMN.read(text);
    }

    private static long number(String text, long max) {
        boolean hex = text.regionMatches(true, 0, "0x", 0, 2);
        long number = hex ? Long.parseLong(text.substring(2), 16) : Long.parseLong(text);
        if (number > max) {
            throw new BadValueException(text + " is above the largest number of its kind, " + max);
        }
        return number;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RadioRange
                && first.equals(((RadioRange) other).first)
                && last == ((RadioRange) other).last;
    }

    @Override
    public int hashCode() {
        return first.hashCode() + 127 * Long.hashCode(last);
    }
}

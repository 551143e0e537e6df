package org.mayday.ims;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The global identity of a cell or of a tracking area (TS 23.003 4.3.1, 19.4.2.3, 19.6, 19.6A). */
public final class RadioId implements Serializable {
    private static final long serialVersionUID = 1;

    /** What the number identifies. */
    public enum Kind {
        /** An E-UTRAN cell. */
        ECGI(28),
        /** An NR cell. */
        NCGI(36),
        /** A GERAN or UTRAN cell, or a service area, within its location area. */
        CGI(28),
        /** A tracking area of EPS or 5GS. */
        TAI(24);

        private final int bits;

        Kind(int bits) {
            this.bits = bits;
        }

        public long maxNumber() {
            return (1L << bits) - 1;
        }
    }

    private final Kind kind;
    private final Plmn plmn;
    private final int locationArea;
    private final long number;

    /** Only a CGI has a location area; the others take 0. */
    public RadioId(Kind kind, Plmn plmn, int locationArea, long number) {
        this.kind = kind;
        this.plmn = plmn;
        this.locationArea = locationArea;
        this.number = number;
    }

    public Kind kind() {
        return kind;
    }

    public Plmn plmn() {
        return plmn;
    }

    public int locationArea() {
        return locationArea;
    }

    /** The ECI, NCI, CI or TAC. */
    public long number() {
        return number;
    }

    public RadioId withNumber(long other) {
        return new RadioId(kind, plmn, locationArea, other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof RadioId)) {
            return false;
        }
        RadioId that = (RadioId) other;
        return number == that.number
                && kind == that.kind
                && locationArea == that.locationArea
                && plmn.equals(that.plmn);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(number)
                + 65_599 * locationArea
                + 31 * plmn.hashCode()
                + kind.name().hashCode();
    }

    /** In decimal, as the routes table has it. */
    @Override
    public String toString() {
        return plmn + (kind == Kind.CGI ? "-" + locationArea : "") + "-" + number;
    }
}

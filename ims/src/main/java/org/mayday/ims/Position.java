package org.mayday.ims;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A point on the WGS 84 ellipsoid, in degrees. */
public final class Position implements Serializable {
    /** Of latitude, on a sphere. */
    public static final double METRES_PER_DEGREE = 111_195;

    private static final long serialVersionUID = 1;
    private static final String NUMBER = "([-+]?(?:\\d{1,20}(?:\\.\\d{0,40})?|\\.\\d{1,40})(?:[eE][-+]?\\d{1,3})?)";
    private static final Pattern TEXT = Pattern.compile(NUMBER + "[\\s,]+" + NUMBER + "(?:[\\s,]+" + NUMBER + ")?");

    private final double latitude;
    private final double longitude;

    private Position(double latitude, double longitude) {
        this.latitude = latitude;
        this.longitude = longitude;
    }

    /** Empty if the point is not on the globe. */
    public static Optional<Position> of(double latitude, double longitude) {
        boolean onGlobe = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
        // Adding zero turns -0.0 into 0.0.
        return onGlobe ? Optional.of(new Position(latitude + 0.0, longitude + 0.0)) : Optional.empty();
    }

    /** Reads the text of a {@code gml:pos} (RFC 5491): latitude, longitude, and an altitude that is dropped. */
    public static Optional<Position> parse(String text) {
        Matcher parts = TEXT.matcher(text.trim());
        if (!parts.matches()) {
            return Optional.empty();
        }
        return of(Double.parseDouble(parts.group(1)), Double.parseDouble(parts.group(2)));
    }

    public double latitude() {
        return latitude;
    }

    public double longitude() {
        return longitude;
    }

    /** In the plane around this point, which is close enough within a few hundred kilometres. */
    public double metresTo(Position other) {
        double east = Math.IEEEremainder(other.longitude - longitude, 360) * Math.cos(Math.toRadians(latitude));
        return Math.hypot(other.latitude - latitude, east) * METRES_PER_DEGREE;
    }

    /** False for 0, 0, which handsets send when they have no fix. */
    public boolean isFix() {
        return latitude != 0 || longitude != 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Position
                && Double.compare(latitude, ((Position) other).latitude) == 0
                && Double.compare(longitude, ((Position) other).longitude) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(latitude) + Double.hashCode(longitude);
    }

    @Override
    public String toString() {
        return BigDecimal.valueOf(latitude).toPlainString() + " "
                + BigDecimal.valueOf(longitude).toPlainString();
    }
}

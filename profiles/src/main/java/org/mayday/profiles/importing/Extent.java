package org.mayday.profiles.importing;

import java.util.Collection;
import java.util.Locale;
import org.locationtech.jts.geom.Envelope;
import org.mayday.profiles.rows.Area;

/** The box around some areas. */
final class Extent {
    private final Envelope box = new Envelope();

    private Extent() {}

    static Extent of(Collection<Area> areas) {
        Extent extent = new Extent();
        areas.forEach(
                area -> area.polygons().forEach(polygon -> extent.box.expandToInclude(polygon.getEnvelopeInternal())));
        return extent;
    }

    boolean fitsOnlySwapped(Extent known) {
        return !box.intersects(known.box)
                && new Envelope(box.getMinY(), box.getMaxY(), box.getMinX(), box.getMaxX()).intersects(known.box);
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "latitudes %.2f to %.2f and longitudes %.2f to %.2f",
                box.getMinY(),
                box.getMaxY(),
                box.getMinX(),
                box.getMaxX());
    }
}

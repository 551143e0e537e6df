package org.mayday.profiles.routing;

import java.util.Collection;
import java.util.Comparator;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.mayday.ims.Position;
import org.mayday.profiles.rows.Area;
import org.mayday.profiles.rows.Boundary;
import org.mayday.profiles.table.Rows;

/** Finds the areas that hold a position. */
public final class AreaIndex {
    public static final Comparator<Area> SMALLEST_FIRST =
            Comparator.<Area>comparingDouble(area -> area.boundary().size()).thenComparing(Area::name);

    private final STRtree tree = new STRtree();

    public AreaIndex(Rows<Area> areas) {
        for (Area area : areas.all()) {
            for (Boundary.Part part : area.boundary().parts()) {
                tree.insert(part.envelope, new Entry(area, part));
            }
        }
        tree.build();
    }

    /** The smallest first. */
    public Collection<Area> holding(Position position) {
        Set<Area> found = new TreeSet<>(SMALLEST_FIRST);
        for (int turns = -1; turns <= 1; turns++) {
            Coordinate point = new Coordinate(position.longitude() + 360 * turns, position.latitude());
            tree.query(new Envelope(point), item -> {
                Entry entry = (Entry) item;
                if (entry.part.holds(point)) {
                    found.add(entry.area);
                }
            });
        }
        return found;
    }

    private static final class Entry {
        final Area area;
        final Boundary.Part part;

        Entry(Area area, Boundary.Part part) {
            this.area = area;
            this.part = part;
        }
    }
}

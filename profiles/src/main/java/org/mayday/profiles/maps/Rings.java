package org.mayday.profiles.maps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;

/** Sorts a Shapefile's rings into polygons: an outer ring runs clockwise, and a hole the other way. */
final class Rings {
    private static final GeometryFactory PLANE = new GeometryFactory();

    private Rings() {}

    /** A hole in no outer ring was drawn the wrong way round, and is an outer ring itself. */
    static List<List<Coordinate[]>> toPolygons(List<Coordinate[]> rings) {
        List<List<Coordinate[]>> polygons = new ArrayList<>();
        List<Coordinate[]> holes = new ArrayList<>();
        STRtree shells = new STRtree();
        for (Coordinate[] ring : rings) {
            if (ring.length > 3 && Area.ofRingSigned(ring) > 0) {
                Shell shell = new Shell(ring);
                shells.insert(shell.box, shell);
                polygons.add(shell.rings);
            } else {
                holes.add(ring);
            }
        }
        for (Coordinate[] hole : holes) {
            List<Shell> near = new ArrayList<>();
            shells.query(new Envelope(hole[0]), shell -> near.add((Shell) shell));
            near.sort(Comparator.comparingDouble(shell -> shell.box.getArea()));
            Optional<Shell> around =
                    near.stream().filter(shell -> shell.holds(hole)).findFirst();
            if (around.isPresent()) {
                around.get().rings.add(hole);
            } else {
                polygons.add(Collections.singletonList(hole));
            }
        }
        return polygons;
    }

    private static final class Shell {
        final List<Coordinate[]> rings = new ArrayList<>();
        final Envelope box = new Envelope();
        private final IndexedPointInAreaLocator locator;

        Shell(Coordinate[] ring) {
            rings.add(ring);
            Arrays.stream(ring).forEach(box::expandToInclude);
            Coordinate[] closed = Arrays.copyOf(ring, ring.length + 1);
            closed[ring.length] = ring[0];
            locator = new IndexedPointInAreaLocator(PLANE.createLinearRing(closed));
        }

        /** By the first point that is not on the border, which a hole may touch. */
        boolean holds(Coordinate[] hole) {
            int place = Arrays.stream(hole)
                    .mapToInt(locator::locate)
                    .filter(location -> location != Location.BOUNDARY)
                    .findFirst()
                    .orElse(Location.INTERIOR);
            return place == Location.INTERIOR;
        }
    }
}

package org.mayday.profiles.maps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.NodingIntersectionFinder;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.mayday.profiles.rows.Boundary;
import org.mayday.profiles.table.BadValueException;

/** Makes a slightly invalid shape valid. One whose area would change has no clear meaning, and is refused. */
public final class Repair {
    private static final double MOST_CHANGE = 0.001;

    /** Repairing takes time and memory for each crossing, and a scribble has millions. */
    private static final int MOST_CROSSINGS = 10_000;

    private static final GeometryFactory PLANE = new GeometryFactory();

    private Repair() {}

    /**
     * The shape itself if it is valid.
     *
     * @param shape in degrees
     * @param repaired hears what was wrong, and where
     * @throws BadValueException if it cannot be repaired
     */
    public static Shape of(Shape shape, Consumer<String> repaired) {
        List<String> faults = new ArrayList<>();
        Polygon[] parts =
                shape.polygons.stream().map(rings -> polygon(rings, faults)).toArray(Polygon[]::new);
        TopologyValidationError error = new IsValidOp(PLANE.createMultiPolygon(parts)).getValidationError();
        if (error != null) {
            faults.add(0, error.getMessage().toLowerCase(Locale.ROOT) + near(error.getCoordinate()));
        }
        if (faults.isEmpty()) {
            return shape;
        }
        Optional<Shape> valid = hasFewCrossings(parts) ? fixed(parts) : Optional.empty();
        if (!valid.isPresent()) {
            throw new BadValueException("is no valid polygon: " + faults.get(0) + "; a repair would change its area");
        }
        repaired.accept(faults.get(0));
        return valid.get();
    }

    private static Polygon polygon(List<Coordinate[]> rings, List<String> faults) {
        LinearRing shell = Boundary.unwrap(closed(rings.get(0), faults), 0);
        double middle = shell.getEnvelopeInternal().centre().x;
        LinearRing[] holes = rings.stream()
                .skip(1)
                .map(ring -> Boundary.unwrap(closed(ring, faults), middle))
                .toArray(LinearRing[]::new);
        return PLANE.createPolygon(shell, holes);
    }

    private static LinearRing closed(Coordinate[] ring, List<String> faults) {
        Boundary.checkOnGlobe(ring[0]);
        boolean open = !ring[0].equals2D(ring[ring.length - 1]);
        int length = Math.max(open ? ring.length + 1 : ring.length, 4);
        if (length == ring.length) {
            return PLANE.createLinearRing(ring);
        }
        faults.add((open ? "a ring that is not closed" : "a ring without area") + near(ring[0]));
        Coordinate[] whole = Arrays.copyOf(ring, length);
        Arrays.fill(whole, ring.length, length, ring[0]);
        return PLANE.createLinearRing(whole);
    }

    private static Optional<Shape> fixed(Polygon[] parts) {
        List<Geometry> valid = new ArrayList<>();
        double change = 0;
        try {
            for (Polygon part : parts) {
                Geometry fixed = GeometryFixer.fix(part);
                // A loop counts against the area of a ring, and for that of its repair.
                change += Math.abs(fixed.getArea() - part.getArea());
                valid.add(fixed);
            }
            Geometry whole = OverlayNGRobust.union(valid, PLANE);
            boolean alike = whole.getArea() > 0 && change <= MOST_CHANGE * whole.getArea();
            return alike ? Optional.of(shapeOf(whole)) : Optional.empty();
        } catch (TopologyException unsolved) {
            return Optional.empty();
        }
    }

    private static Shape shapeOf(Geometry geometry) {
        List<Polygon> parts = new ArrayList<>();
        geometry.apply(new PolygonExtracter(parts));
        List<List<Coordinate[]>> polygons = new ArrayList<>();
        parts.stream().filter(part -> !part.isEmpty()).forEach(part -> polygons.add(ringsOf(part)));
        return Shape.of(polygons).map(point -> new Coordinate(Math.IEEEremainder(point.x, 360), point.y));
    }

    private static List<Coordinate[]> ringsOf(Polygon polygon) {
        List<Coordinate[]> rings = new ArrayList<>();
        rings.add(polygon.getExteriorRing().getCoordinates());
        for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
            rings.add(polygon.getInteriorRingN(hole).getCoordinates());
        }
        return rings;
    }

    private static boolean hasFewCrossings(Polygon[] parts) {
        List<SegmentString> lines = new ArrayList<>();
        for (Polygon part : parts) {
            ringsOf(part).forEach(ring -> lines.add(new BasicSegmentString(ring, null)));
        }
        Crossings crossings = new Crossings();
        new MCIndexNoder(crossings).computeNodes(lines);
        return !crossings.isDone();
    }

    private static String near(Coordinate place) {
        return String.format(
                Locale.ROOT, " near latitude %.6f, longitude %.6f", place.y, Math.IEEEremainder(place.x, 360));
    }

    /** Counts until there are too many. */
    private static final class Crossings extends NodingIntersectionFinder {
        Crossings() {
            super(new RobustLineIntersector());
            setFindAllIntersections(true);
            setKeepIntersections(false);
            setInteriorIntersectionsOnly(true);
        }

        @Override
        public boolean isDone() {
            return count() > MOST_CROSSINGS;
        }
    }
}

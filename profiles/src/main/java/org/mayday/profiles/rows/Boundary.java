package org.mayday.profiles.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.mayday.ims.Position;
import org.mayday.profiles.table.BadValueException;

/**
 * The polygons of an area. An edge takes the shorter way round the globe, so a polygon across the 180th meridian is
 * kept with longitudes that run on past it.
 */
public final class Boundary {
    private static final GeometryFactory PLANE = new GeometryFactory();
    private static final Pattern START =
            Pattern.compile("(?:SRID=(\\d+);)? *((?:MULTI)?POLYGON\\b)", Pattern.CASE_INSENSITIVE);

    /** An index of edges takes several times a polygon's memory, and pays only for large ones. */
    private static final int VERTICES_WORTH_AN_INDEX = 4000;

    private final String wkt;
    private final List<Part> parts = new ArrayList<>();
    private final double size;

    Boundary(String wkt) {
        this.wkt = wkt;
        Geometry geometry = read(wkt);
        double total = 0;
        for (int i = 0; i < geometry.getNumGeometries(); i++) {
            Polygon polygon = unwrap((Polygon) geometry.getGeometryN(i));
            parts.add(new Part(polygon));
            total += polygon.getArea()
                    * Math.cos(Math.toRadians(polygon.getCentroid().getY()));
        }
        size = total;
    }

    public List<Part> parts() {
        return parts;
    }

    /** In square degrees of the equator, so that areas at different latitudes compare. */
    public double size() {
        return size;
    }

    /** How far a position is from the nearest border, in the plane around it. */
    public double metresToEdge(Position position) {
        double narrowing = Math.cos(Math.toRadians(position.latitude()));
        double nearest = Double.MAX_VALUE;
        for (Part part : parts) {
            double turns = Math.rint((part.envelope.centre().x - position.longitude()) / 360);
            AffineTransformation around = AffineTransformation.translationInstance(
                            -position.longitude() - 360 * turns, -position.latitude())
                    .scale(narrowing, 1);
            nearest = Math.min(
                    nearest,
                    around.transform(part.polygon.getBoundary()).distance(PLANE.createPoint(new Coordinate(0, 0))));
        }
        return nearest * Position.METRES_PER_DEGREE;
    }

    private static Geometry read(String wkt) {
        Matcher start = START.matcher(wkt);
        if (!start.lookingAt()) {
            throw new BadValueException("expected a POLYGON or MULTIPOLYGON");
        }
        if (start.group(1) != null && !start.group(1).equals("4326")) {
            throw new BadValueException("is in another coordinate system; convert it to WGS 84 (EPSG:4326)");
        }
        try {
            Geometry geometry = new WKTReader(PLANE).read(wkt.substring(start.start(2)));
            if (geometry.isEmpty() || !(geometry instanceof Polygonal) || !endsWithFirstGeometry(wkt)) {
                throw new BadValueException("expected one POLYGON or MULTIPOLYGON that is not empty");
            }
            return geometry;
        } catch (ParseException | IllegalArgumentException malformed) {
            throw new BadValueException("is not well-formed WKT: " + malformed.getMessage());
        }
    }

    /** The WKT reader stops after one geometry, and would lose a second without a word. */
    private static boolean endsWithFirstGeometry(String wkt) {
        int depth = 0;
        for (int i = 0; i < wkt.length(); i++) {
            if (wkt.charAt(i) == '(') {
                depth++;
            } else if (wkt.charAt(i) == ')' && --depth == 0) {
                return i == wkt.length() - 1;
            }
        }
        return false;
    }

    private static Polygon unwrap(Polygon given) {
        if (given.isEmpty()) {
            throw new BadValueException("has an empty part");
        }
        LinearRing shell = unwrap(given.getExteriorRing(), 0);
        double middle = shell.getEnvelopeInternal().centre().x;
        LinearRing[] holes = new LinearRing[given.getNumInteriorRing()];
        for (int i = 0; i < holes.length; i++) {
            holes[i] = unwrap(given.getInteriorRingN(i), middle);
        }
        Polygon polygon = PLANE.createPolygon(shell, holes);
        IsValidOp check = new IsValidOp(polygon);
        check.setSelfTouchingRingFormingHoleValid(true);
        TopologyValidationError error = check.getValidationError();
        if (error != null) {
            Coordinate place = error.getCoordinate();
            throw new BadValueException(
                    "is no valid polygon: " + error.getMessage().toLowerCase(Locale.ROOT) + " near "
                            + Math.IEEEremainder(place.x, 360) + " " + place.y);
        }
        return polygon;
    }

    /** Moves each vertex by whole turns to within half a turn of the one before it, the first to near {@code start}. */
    public static LinearRing unwrap(LinearRing ring, double start) {
        Coordinate[] vertices = ring.getCoordinates();
        double[] packed = new double[2 * vertices.length];
        double previous = start;
        for (int i = 0; i < vertices.length; i++) {
            checkOnGlobe(vertices[i]);
            previous = vertices[i].x + 360 * Math.rint((previous - vertices[i].x) / 360);
            packed[2 * i] = previous;
            packed[2 * i + 1] = vertices[i].y;
        }
        if (vertices.length > 0 && previous != packed[0]) {
            throw new BadValueException("goes all the way round a pole; split it into parts");
        }
        return PLANE.createLinearRing(new PackedCoordinateSequence.Double(packed, 2, 0));
    }

    public static void checkOnGlobe(Coordinate vertex) {
        if (!Position.of(vertex.y, vertex.x).isPresent()) {
            String cause = Position.of(vertex.x, vertex.y).isPresent()
                    ? "latitude and longitude seem swapped: longitude comes first"
                    : "it seems to be in another coordinate system than WGS 84 degrees";
            throw new BadValueException("the point " + vertex.x + " " + vertex.y + " is not on the globe; " + cause);
        }
    }

    @Override
    public String toString() {
        return wkt;
    }

    /** One polygon, with its holes. */
    public static final class Part {
        public final Polygon polygon;
        public final Envelope envelope;
        private final PointOnGeometryLocator locator;

        private Part(Polygon polygon) {
            this.polygon = polygon;
            envelope = polygon.getEnvelopeInternal();
            locator = polygon.getNumPoints() > VERTICES_WORTH_AN_INDEX
                    ? new IndexedPointInAreaLocator(polygon)
                    : new SimplePointInAreaLocator(polygon);
            // The index is built on first use, which must not be a call's.
            locator.locate(envelope.centre());
        }

        /** A point on the border is inside, so that none falls between two neighbours. */
        public boolean holds(Coordinate point) {
            return locator.locate(point) != Location.EXTERIOR;
        }
    }
}

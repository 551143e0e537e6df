package org.mayday.ims.location;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mayday.ims.Position;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ims.xml.Xml;

/** The centre and the size of a shape of RFC 5491 5. A size that a sender has omitted counts as none. */
final class GeoShape {
    static final String GML = "http://www.opengis.net/gml";
    static final String SHAPES = "http://www.opengis.net/pidflo/1.0";

    private static final double EARTH_RADIUS_METRES = 6_371_009;
    private static final String ANGLE = "(\\d{1,3}):(\\d{1,2})(?::(\\d{1,2}(?:\\.\\d{1,9})?))?\\s*";
    private static final Pattern SEXAGESIMAL =
            Pattern.compile(ANGLE + "([NS])\\s+" + ANGLE + "([EW])", Pattern.CASE_INSENSITIVE);

    private GeoShape() {}

    static boolean isShape(Xml element) {
        return element.isIn(GML) || element.isIn(SHAPES);
    }

    static Position centreOf(Xml shape) throws UnreadableXmlException {
        String system = shape.attribute("srsName");
        if (!system.isEmpty() && !system.endsWith("4326") && !system.endsWith("4979")) {
            throw new UnreadableXmlException("its coordinate system is not WGS 84");
        }
        Optional<Xml> ring = shape.first(GML, "LinearRing");
        if (ring.isPresent()) {
            return centroid(vertices(ring.get(), system.endsWith("4979") || shape.is(SHAPES, "Prism")));
        }
        // RFC 4119 had gml:coordinates, which RFC 5491 replaced.
        Optional<Xml> pos = shape.first(GML, "pos");
        String text = (pos.isPresent() ? pos : shape.first(GML, "coordinates"))
                .map(Xml::text)
                .orElse("");
        Position centre = position(text.replace(',', ' '));
        return shape.is(SHAPES, "ArcBand") && centre.isFix() ? middleOfBand(shape, centre) : centre;
    }

    /** How far from its centre the shape reaches, in metres. */
    static double uncertaintyOf(Xml shape, Position centre) throws UnreadableXmlException {
        Optional<Xml> ring = shape.first(GML, "LinearRing");
        if (ring.isPresent()) {
            boolean withAltitude = shape.attribute("srsName").endsWith("4979") || shape.is(SHAPES, "Prism");
            return vertices(ring.get(), withAltitude).stream()
                    .mapToDouble(centre::metresTo)
                    .max()
                    .orElse(0);
        }
        if (shape.is(SHAPES, "ArcBand")) {
            double outer = measure(shape, "outerRadius");
            double opening = radians(shape, "openingAngle");
            boolean whole = opening <= 0 || opening >= 2 * Math.PI;
            double middle = (measure(shape, "innerRadius") + outer) / 2;
            // The law of cosines, from the middle of the band to an outer corner.
            return whole
                    ? outer
                    : Math.sqrt(middle * middle + outer * outer - 2 * middle * outer * Math.cos(opening / 2));
        }
        return Math.max(measure(shape, "radius"), measure(shape, "semiMajorAxis"));
    }

    /** RFC 4119 2.3 writes degrees, minutes and seconds. */
    private static double degrees(Matcher angles, int first) {
        double seconds = angles.group(first + 2) == null ? 0 : Double.parseDouble(angles.group(first + 2));
        double degrees = Integer.parseInt(angles.group(first))
                + Integer.parseInt(angles.group(first + 1)) / 60.0
                + seconds / 3600;
        return angles.group(first + 3).matches("[SsWw]") ? -degrees : degrees;
    }

    private static Position position(String text) throws UnreadableXmlException {
        Matcher angles = SEXAGESIMAL.matcher(text.trim());
        return (angles.matches() ? Position.of(degrees(angles, 1), degrees(angles, 5)) : Position.parse(text))
                .orElseThrow(() -> new UnreadableXmlException("its coordinates are no place on the globe"));
    }

    private static List<Position> vertices(Xml ring, boolean withAltitude) throws UnreadableXmlException {
        List<Position> vertices = new ArrayList<>();
        for (Xml pos : ring.all(GML, "pos")) {
            vertices.add(position(pos.text()));
        }
        for (Xml list : ring.all(GML, "posList")) {
            String dimension = list.attribute("srsDimension");
            int step = dimension.equals("3") || (dimension.isEmpty() && withAltitude) ? 3 : 2;
            String[] numbers = list.text().split("\\s+", -1);
            if (numbers.length % step != 0) {
                throw new UnreadableXmlException("its list of vertices is cut short");
            }
            for (int i = 0; i < numbers.length; i += step) {
                vertices.add(position(numbers[i] + ' ' + numbers[i + 1]));
            }
        }
        if (vertices.isEmpty()) {
            throw new UnreadableXmlException("its polygon has no vertices");
        }
        return vertices;
    }

    /** In the plane around the first vertex, which also carries a polygon across the 180th meridian. */
    private static Position centroid(List<Position> ring) {
        Position origin = ring.get(0);
        double area = 0;
        double north = 0;
        double east = 0;
        for (int i = 1; i + 1 < ring.size(); i++) {
            double x1 = wrapped(ring.get(i).longitude() - origin.longitude());
            double y1 = ring.get(i).latitude() - origin.latitude();
            double x2 = wrapped(ring.get(i + 1).longitude() - origin.longitude());
            double y2 = ring.get(i + 1).latitude() - origin.latitude();
            double triangle = x1 * y2 - x2 * y1;
            area += triangle;
            east += triangle * (x1 + x2) / 3;
            north += triangle * (y1 + y2) / 3;
        }
        return Math.abs(area) < 1e-14 ? origin : moved(origin, north / area, east / area);
    }

    /** The position of an arc band is the antenna's, which lies outside the band. */
    private static Position middleOfBand(Xml band, Position antenna) {
        double opening = radians(band, "openingAngle");
        if (opening <= 0 || opening >= 2 * Math.PI) {
            return antenna;
        }
        double bearing = radians(band, "startAngle") + opening / 2;
        double degrees =
                Math.toDegrees((measure(band, "innerRadius") + measure(band, "outerRadius")) / 2 / EARTH_RADIUS_METRES);
        double narrowing = Math.cos(Math.toRadians(antenna.latitude()));
        return moved(antenna, degrees * Math.cos(bearing), degrees * Math.sin(bearing) / narrowing);
    }

    private static double radians(Xml shape, String name) {
        boolean given = shape.first(SHAPES, name)
                .filter(angle -> angle.attribute("uom").endsWith("9101"))
                .isPresent();
        return given ? measure(shape, name) : Math.toRadians(measure(shape, name));
    }

    private static double measure(Xml shape, String name) {
        String text = shape.first(SHAPES, name).map(Xml::text).orElse("");
        return text.matches("[-+]?\\d{1,9}(\\.\\d*)?([eE][-+]?\\d)?") ? Double.parseDouble(text) : 0;
    }

    private static Position moved(Position from, double north, double east) {
        return Position.of(from.latitude() + north, wrapped(from.longitude() + east))
                .orElse(from);
    }

    private static double wrapped(double degrees) {
        return Math.IEEEremainder(degrees, 360);
    }
}

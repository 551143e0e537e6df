package org.mayday.profiles.maps;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.mayday.profiles.rows.Boundary;
import org.mayday.profiles.table.BadValueException;

/** A coordinate system, and the way from it to WGS 84. Its methods throw {@link BadValueException}. */
public final class CoordinateSystem {
    static final String WGS_84 = "EPSG:4326";
    static final String REMEDY = "; name the system with --crs EPSG:CODE, or convert the file to WGS 84";

    private static final Pattern PLAIN = Pattern.compile("(?i).*CRS:?84h?");
    private static final Pattern CODE = Pattern.compile("(?i)(?:.*EPSG[:/]+(?:[\\d.]+[:/])?)?(\\d{4,6})");
    private static final Pattern WKT = Pattern.compile("(?s)\\w+\\s*[\\[(].*");
    private static final String DEGREES = "+proj=longlat +datum=WGS84";
    private static final int LONGEST = 20_000;

    /** A centimetre. */
    private static final double STEPS_A_DEGREE = 1e7;

    /** No projection of the earth gives more, in metres or feet, and Proj4J may not return from more. */
    private static final double LARGEST = 2e8;

    private final String name;
    private final @Nullable CoordinateTransform transform;

    private CoordinateSystem(String name, @Nullable CoordinateTransform transform) {
        this.name = name;
        this.transform = transform;
    }

    /** Takes an EPSG code in any of its forms, or WKT as a .prj file has it. */
    public static CoordinateSystem of(String given) {
        String text = given.trim();
        if (text.length() > LONGEST) {
            throw new BadValueException("the coordinate system's description is too long" + REMEDY);
        }
        if (WKT.matcher(text).matches()) {
            WktNode wkt = WktNode.parse(text);
            Optional<Integer> code =
                    wkt.epsgCode().filter(known -> Epsg.system(known).isPresent());
            return code.isPresent() ? ofCode(code.get()) : ofParameters(wkt.text(0), ProjParameters.of(wkt));
        }
        Matcher code = CODE.matcher(PLAIN.matcher(text).matches() ? WGS_84 : text);
        if (!code.matches()) {
            throw new BadValueException("the coordinate system " + text + " is not known" + REMEDY);
        }
        return ofCode(Integer.parseInt(code.group(1)));
    }

    private static CoordinateSystem ofCode(int code) {
        if (code == 4326 || code == 4979) {
            return new CoordinateSystem("WGS 84", null);
        }
        Epsg system = Epsg.system(code)
                .orElseThrow(
                        () -> new BadValueException("the coordinate system EPSG:" + code + " is not known" + REMEDY));
        return ofParameters(system.name + " (EPSG:" + code + ")", system.parameters);
    }

    private static CoordinateSystem ofParameters(String name, String parameters) {
        if (parameters.equals(DEGREES)) {
            return new CoordinateSystem(name, null);
        }
        try {
            CRSFactory factory = new CRSFactory();
            CoordinateReferenceSystem source = factory.createFromParameters(name, parameters);
            if (!hasKnownShift(parameters)) {
                throw new BadValueException("no shift to WGS 84 is known for the datum of " + name
                        + ", and it may be hundreds of metres; convert the file to WGS 84");
            }
            CoordinateReferenceSystem target = factory.createFromParameters(WGS_84, DEGREES);
            return new CoordinateSystem(name, new CoordinateTransformFactory().createTransform(source, target));
        } catch (Proj4jException | IllegalStateException | IllegalArgumentException unsupported) {
            throw new BadValueException("the coordinate system " + name + " cannot be transformed" + REMEDY);
        }
    }

    /** Without one Proj4J would shift nothing. NAD27 needs grids, which it lacks. */
    private static boolean hasKnownShift(String parameters) {
        return parameters.matches(".*\\+(?:towgs84=|datum=(?!NAD27)|ellps=(?:GRS80|WGS84)|nadgrids=@null).*");
    }

    public boolean isWgs84() {
        return transform == null;
    }

    /** In every format here the first ordinate is the eastward one. */
    public Shape toWgs84(Shape shape) {
        CoordinateTransform needed = transform;
        return needed == null ? shape : shape.map(point -> move(needed, point));
    }

    private Coordinate move(CoordinateTransform needed, Coordinate point) {
        if (needed.getSourceCRS().isGeographic()) {
            Boundary.checkOnGlobe(point);
        }
        if (!(Math.abs(point.x) < LARGEST && Math.abs(point.y) < LARGEST)) {
            throw outside(point);
        }
        try {
            ProjCoordinate moved = needed.transform(new ProjCoordinate(point.x, point.y), new ProjCoordinate());
            return new Coordinate(rounded(moved.x), rounded(moved.y));
        } catch (Proj4jException | IllegalStateException failure) {
            throw outside(point);
        }
    }

    private BadValueException outside(Coordinate point) {
        return new BadValueException("the point " + point.x + " " + point.y + " lies outside " + name);
    }

    private static double rounded(double degrees) {
        return Math.rint(degrees * STEPS_A_DEGREE) / STEPS_A_DEGREE;
    }

    @Override
    public String toString() {
        return name;
    }
}

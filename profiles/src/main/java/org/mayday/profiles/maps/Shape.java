package org.mayday.profiles.maps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.mayday.profiles.table.BadValueException;

/** Polygons as a file gives them: each a list of rings, the outer one first. They may be invalid. */
public final class Shape {
    final List<List<Coordinate[]>> polygons;
    private final boolean multiple;

    Shape(List<List<Coordinate[]>> polygons, boolean multiple) {
        this.polygons = polygons;
        this.multiple = multiple;
    }

    static Shape of(List<List<Coordinate[]>> polygons) {
        return new Shape(polygons, polygons.size() > 1);
    }

    static BadValueException noPolygon(String found) {
        return new BadValueException("expected a Polygon or MultiPolygon, but it has " + found);
    }

    Shape map(UnaryOperator<Coordinate> move) {
        List<List<Coordinate[]>> moved = new ArrayList<>();
        for (List<Coordinate[]> polygon : polygons) {
            List<Coordinate[]> rings = new ArrayList<>();
            polygon.forEach(ring -> rings.add(Arrays.stream(ring).map(move).toArray(Coordinate[]::new)));
            moved.add(rings);
        }
        return new Shape(moved, multiple);
    }

    public String wkt() {
        StringJoiner all =
                multiple ? new StringJoiner(", ", "MULTIPOLYGON (", ")") : new StringJoiner("", "POLYGON ", "");
        for (List<Coordinate[]> polygon : polygons) {
            all.add(polygon.stream().map(Shape::text).collect(Collectors.joining(", ", "(", ")")));
        }
        return all.toString();
    }

    private static String text(Coordinate[] ring) {
        StringBuilder text = new StringBuilder();
        for (Coordinate point : ring) {
            text.append(text.length() == 0 ? "(" : ", ")
                    .append(degrees(point.x))
                    .append(' ')
                    .append(degrees(point.y));
        }
        return text.append(')').toString();
    }

    /** One text for 7 and 7.0, so that a file saved by another program is no change. */
    private static String degrees(double number) {
        String text = Double.toString(number);
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }
}

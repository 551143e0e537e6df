package org.mayday.profiles.change;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.mayday.ims.ServiceUrn;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.routing.AreaIndex;
import org.mayday.profiles.rows.Area;
import org.mayday.profiles.rows.Match;
import org.mayday.profiles.rows.Route;

/** Overlaps and gaps among the areas of each service. Those of different services, fire and police say, may overlap. */
final class AreaReview {
    private static final double METRES_A_DEGREE = 111_320;

    /** Less is the rounding of coordinates. */
    private static final double LEAST_SQUARE_METRES = 100;

    /** Half the width, in degrees, of the widest open strip that counts as a gap: about 500 m in all. */
    private static final double HALF_STRIP = 0.00225;

    private final Snapshot snapshot;
    private final Map<Area, Geometry> shapes = new HashMap<>();
    private final STRtree tree = new STRtree();

    /** The areas by the service that they are routed for; those without a route are a layer too. */
    private final Map<String, Set<Area>> layers = new TreeMap<>();

    AreaReview(Snapshot snapshot) {
        this.snapshot = snapshot;
        Set<Area> unrouted = new LinkedHashSet<>(snapshot.rows(Area.TABLE).all());
        for (Area area : unrouted) {
            Geometry shape = OverlayNGRobust.union(area.boundary().parts().stream()
                    .map(part -> GeometryFixer.fix(part.polygon))
                    .collect(Collectors.toList()));
            shapes.put(area, shape);
            tree.insert(shape.getEnvelopeInternal(), area);
        }
        for (Route route : snapshot.rows(Route.TABLE).all()) {
            areaOf(route).ifPresent(area -> {
                layers.computeIfAbsent(route.service().toString(), service -> new LinkedHashSet<>())
                        .add(area);
                unrouted.remove(area);
            });
        }
        layers.put("", unrouted);
    }

    List<String> overlaps() {
        Set<String> found = new LinkedHashSet<>();
        for (Set<Area> layer : layers.values()) {
            for (Area area : layer) {
                near(shape(area), layer).stream()
                        .filter(other -> AreaIndex.SMALLEST_FIRST.compare(area, other) < 0)
                        .forEach(larger -> overlap(area, larger).ifPresent(found::add));
            }
        }
        return new ArrayList<>(found);
    }

    private Optional<String> overlap(Area smaller, Area larger) {
        Geometry shared = OverlayNGRobust.overlay(shape(smaller), shape(larger), OverlayNG.INTERSECTION);
        return Optional.of(shared)
                .filter(AreaReview::matters)
                .map(place -> "Areas " + smaller + " and " + larger + " overlap by " + describe(place) + "; " + smaller
                        + " wins there");
    }

    /** Holes in what the areas cover, and narrow strips between two of them. */
    List<String> gaps() {
        Set<String> found = new LinkedHashSet<>();
        for (Set<Area> layer : layers.values()) {
            if (layer.size() > 1) {
                Geometry covered = union(layer);
                Geometry uncovered = OverlayNGRobust.overlay(filled(covered), covered, OverlayNG.DIFFERENCE);
                polygons(uncovered).stream()
                        .filter(AreaReview::matters)
                        .forEach(gap -> gap(gap, layer).ifPresent(found::add));
            }
        }
        return new ArrayList<>(found);
    }

    private Optional<String> gap(Polygon gap, Set<Area> layer) {
        List<String> around = near(gap, layer).stream()
                .filter(area -> shape(area).isWithinDistance(gap, 1 / METRES_A_DEGREE))
                .map(Area::name)
                .collect(Collectors.toList());
        return around.size() < 2
                ? Optional.empty()
                : Optional.of("There is a gap of " + describe(gap) + " between " + String.join(", ", around));
    }

    /** Grown and shrunk again with sharp corners, which closes strips and changes little else; and without holes. */
    private static Geometry filled(Geometry covered) {
        BufferParameters sharp = new BufferParameters();
        sharp.setJoinStyle(BufferParameters.JOIN_MITRE);
        List<Geometry> shells = polygons(BufferOp.bufferOp(covered, HALF_STRIP, sharp)).stream()
                .map(part -> (Geometry) part.getFactory().createPolygon(part.getExteriorRing()))
                .collect(Collectors.toList());
        return shells.isEmpty() ? covered : BufferOp.bufferOp(OverlayNGRobust.union(shells), -HALF_STRIP, sharp);
    }

    boolean isHidden(Route route) {
        Optional<Area> own = areaOf(route);
        if (!own.isPresent()) {
            return false;
        }
        Set<Area> rivals = new HashSet<>();
        for (Optional<ServiceUrn> service = Optional.of(route.service());
                service.isPresent();
                service = service.get().parent()) {
            rivals.addAll(
                    near(shape(own.get()), layers.getOrDefault(service.get().toString(), Collections.emptySet())));
        }
        rivals.removeIf(other -> AreaIndex.SMALLEST_FIRST.compare(other, own.get()) >= 0);
        return !rivals.isEmpty()
                && OverlayNGRobust.overlay(shape(own.get()), union(rivals), OverlayNG.DIFFERENCE)
                        .isEmpty();
    }

    private Optional<Area> areaOf(Route route) {
        return route.match() == Match.AREA ? snapshot.rows(Area.TABLE).find(route.value()) : Optional.empty();
    }

    private List<Area> near(Geometry place, Set<Area> layer) {
        Envelope around = new Envelope(place.getEnvelopeInternal());
        around.expandBy(1 / METRES_A_DEGREE);
        List<Area> found = new ArrayList<>();
        tree.query(around, area -> found.add((Area) area));
        found.removeIf(area -> !layer.contains(area));
        found.sort(Comparator.comparing(Area::name));
        return found;
    }

    private Geometry shape(Area area) {
        return Objects.requireNonNull(shapes.get(area));
    }

    private Geometry union(Set<Area> areas) {
        return OverlayNGRobust.union(areas.stream().map(this::shape).collect(Collectors.toList()));
    }

    private static List<Polygon> polygons(Geometry geometry) {
        List<Polygon> parts = new ArrayList<>();
        geometry.apply(new PolygonExtracter(parts));
        return parts;
    }

    private static boolean matters(Geometry place) {
        return !place.isEmpty() && squareMetres(place) >= LEAST_SQUARE_METRES;
    }

    private static double squareMetres(Geometry place) {
        double latitude = place.getEnvelopeInternal().centre().y;
        return place.getArea() * METRES_A_DEGREE * METRES_A_DEGREE * Math.cos(Math.toRadians(latitude));
    }

    private static String describe(Geometry place) {
        Coordinate inside = place.getInteriorPoint().getCoordinate();
        double size = squareMetres(place);
        String amount = size < 1e6
                ? String.format(Locale.ROOT, "%,.0f square metres", size)
                : String.format(Locale.ROOT, "%,.1f square km", size / 1e6);
        return String.format(
                Locale.ROOT,
                "%s at latitude %.5f, longitude %.5f",
                amount,
                inside.y,
                Math.IEEEremainder(inside.x, 360));
    }
}

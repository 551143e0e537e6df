package org.mayday.ra.admin.api;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.routing.AreaIndex;
import org.mayday.profiles.rows.Area;
import org.mayday.profiles.rows.Match;
import org.mayday.profiles.rows.Place;
import org.mayday.profiles.rows.Route;

/** The areas with their routes as GeoJSON, simplified for drawing, and beside them the first places. */
final class MapJson {
    /** More labels would hide the map. */
    private static final int MOST_LABELS = 12;

    /** A border is drawn to within this share of its area's width. */
    private static final double TOLERANCE = 0.001;

    /** A browser draws no more. */
    private static final int MOST_PLACES = 5000;

    private MapJson() {}

    static JsonObject of(Snapshot snapshot) {
        Map<String, JsonArray> routes = new HashMap<>();
        for (Route route : snapshot.rows(Route.TABLE).all()) {
            if (route.match() == Match.AREA) {
                routes.computeIfAbsent(route.value(), area -> new JsonArray())
                        .add(new JsonObject()
                                .put("route", route.name())
                                .put("service", route.service().toString())
                                .put("psaps", new JsonArray(route.psaps())));
            }
        }
        JsonArray features = new JsonArray();
        List<Area> areas = new ArrayList<>(snapshot.rows(Area.TABLE).all());
        areas.sort(AreaIndex.SMALLEST_FIRST);
        Map<String, JsonArray> labels = areas.size() <= MOST_LABELS ? labels(areas) : Collections.emptyMap();
        for (Area area : areas) {
            JsonArray polygons = new JsonArray();
            area.polygons().forEach(polygon -> polygons.add(rings(polygon)));
            features.add(new JsonObject()
                    .put("type", "Feature")
                    .put(
                            "properties",
                            new JsonObject()
                                    .put("name", area.name())
                                    .put("labelAt", labels.get(area.name()))
                                    .put("routes", routes.getOrDefault(area.name(), new JsonArray())))
                    .put(
                            "geometry",
                            new JsonObject().put("type", "MultiPolygon").put("coordinates", polygons)));
        }
        return new JsonObject()
                .put("type", "FeatureCollection")
                .put("features", features)
                .put("places", places(snapshot))
                .put("placesTotal", positioned(snapshot).count());
    }

    private static Stream<Place> positioned(Snapshot snapshot) {
        return snapshot.rows(Place.TABLE).all().stream()
                .filter(place -> place.position().isPresent());
    }

    private static JsonArray places(Snapshot snapshot) {
        JsonArray places = new JsonArray();
        positioned(snapshot)
                .limit(MOST_PLACES)
                .forEach(place -> place.position()
                        .ifPresent(position -> places.add(new JsonObject()
                                .put("name", place.name())
                                .put("label", place.label().orElse(null))
                                .put("lat", position.latitude())
                                .put("lon", position.longitude())
                                .put("radius", place.radius()))));
        return places;
    }

    /** For each area, a point where no smaller one wins. An area that smaller ones cover has none. */
    private static Map<String, JsonArray> labels(List<Area> smallestFirst) {
        Map<String, JsonArray> labels = new HashMap<>();
        List<Geometry> smaller = new ArrayList<>();
        for (Area area : smallestFirst) {
            Geometry whole = OverlayNGRobust.union(
                    area.polygons().stream().<Geometry>map(MapJson::simplified).collect(Collectors.toList()));
            Geometry own = whole;
            for (Geometry other : smaller) {
                own = OverlayNGRobust.overlay(own, other, OverlayNG.DIFFERENCE);
            }
            if (!own.isEmpty()) {
                Point point = own.getInteriorPoint();
                labels.put(area.name(), JsonArray.of(point.getX(), point.getY()));
            }
            smaller.add(whole);
        }
        return labels;
    }

    private static Polygon simplified(Polygon exact) {
        return (Polygon) TopologyPreservingSimplifier.simplify(
                exact, exact.getEnvelopeInternal().maxExtent() * TOLERANCE);
    }

    private static JsonArray rings(Polygon exact) {
        Polygon polygon = simplified(exact);
        JsonArray rings = new JsonArray().add(points(polygon.getExteriorRing()));
        IntStream.range(0, polygon.getNumInteriorRing())
                .forEach(hole -> rings.add(points(polygon.getInteriorRingN(hole))));
        return rings;
    }

    private static JsonArray points(LineString ring) {
        JsonArray points = new JsonArray();
        for (Coordinate point : ring.getCoordinates()) {
            points.add(JsonArray.of(point.x, point.y));
        }
        return points;
    }
}

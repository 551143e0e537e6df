package org.mayday.ra.admin.api;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.Area;
import org.mayday.profiles.rows.Match;
import org.mayday.profiles.rows.Route;

/** The areas with their routes as GeoJSON, simplified for drawing. */
final class MapJson {
    /** A border is drawn to within this share of its area's width. */
    private static final double TOLERANCE = 0.001;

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
        for (Area area : snapshot.rows(Area.TABLE).all()) {
            JsonArray polygons = new JsonArray();
            area.polygons().forEach(polygon -> polygons.add(rings(polygon)));
            features.add(new JsonObject()
                    .put("type", "Feature")
                    .put(
                            "properties",
                            new JsonObject()
                                    .put("name", area.name())
                                    .put("routes", routes.getOrDefault(area.name(), new JsonArray())))
                    .put(
                            "geometry",
                            new JsonObject().put("type", "MultiPolygon").put("coordinates", polygons)));
        }
        return new JsonObject().put("type", "FeatureCollection").put("features", features);
    }

    private static JsonArray rings(Polygon exact) {
        Polygon polygon = (Polygon) TopologyPreservingSimplifier.simplify(
                exact, exact.getEnvelopeInternal().maxExtent() * TOLERANCE);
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

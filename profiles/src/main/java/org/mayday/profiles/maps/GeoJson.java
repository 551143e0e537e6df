package org.mayday.profiles.maps;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.mayday.profiles.csv.HeapLimit;
import org.mayday.profiles.csv.JsonValues;
import org.mayday.profiles.csv.TextFile;
import org.mayday.profiles.table.BadValueException;

/** Reads the features of an RFC 7946 file, one at a time. */
public final class GeoJson implements Layer {
    /** The whole file may be one feature, which is read into lists of numbers. */
    private static final long HEAP_PER_BYTE = 5;

    private final TextFile text;

    /** All members but the features, which they may follow. */
    private final Map<String, Object> top;

    public GeoJson(TextFile text) {
        if (text.encodingGuessed()) {
            throw new BadValueException("the file is not Unicode; save it as UTF-8, or name its charset");
        }
        HeapLimit.require(HEAP_PER_BYTE * text.size());
        this.text = text;
        top = scan(JsonParser::skipChildren);
        if (top.containsKey("spatialReference")) {
            throw new BadValueException("the file is Esri JSON; export the layer as GeoJSON");
        }
    }

    public static boolean looksLike(TextFile text) {
        return JsonValues.firstCharacter(text) == '{';
    }

    /** Files of before RFC 7946 name their coordinate system. */
    @Override
    public Optional<String> system() {
        Object crs = top.get("crs");
        Map<?, ?> system = JsonValues.object(JsonValues.object(crs).get("properties"));
        if (system.containsKey("code")) {
            return Optional.of("EPSG:" + system.get("code"));
        }
        return Optional.ofNullable(crs == null ? CoordinateSystem.WGS_84 : system.get("name"))
                .map(Object::toString);
    }

    @Override
    public void forEach(Consumer<Feature> action) {
        if ("Feature".equals(top.get("type"))) {
            action.accept(feature(top));
        } else {
            scan(json -> action.accept(feature(JsonValues.object(JsonValues.read(json)))));
        }
    }

    private interface FeatureReader {
        void read(JsonParser json) throws IOException;
    }

    private Map<String, Object> scan(FeatureReader features) {
        Map<String, Object> members = new HashMap<>();
        try (JsonParser json = JsonValues.parser(text)) {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String member = json.currentName();
                if (json.nextToken() == JsonToken.START_ARRAY && member.equals("features")) {
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        features.read(json);
                    }
                } else {
                    members.put(member, JsonValues.read(json));
                }
            }
            if (json.nextToken() != null) {
                throw new BadValueException(
                        "more follows the first JSON object; save the features as one FeatureCollection");
            }
            return members;
        } catch (JsonProcessingException malformed) {
            throw new BadValueException(JsonValues.describe(malformed));
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
    }

    private static Feature feature(Map<?, ?> json) {
        Map<String, String> properties = new LinkedHashMap<>();
        JsonValues.object(json.get("properties"))
                .forEach((name, value) -> properties.put(String.valueOf(name), JsonValues.text(value)));
        if (json.get("id") != null) {
            properties.putIfAbsent("id", JsonValues.text(json.get("id")));
        }
        return new Feature(properties, () -> shape(JsonValues.object(json.get("geometry"))));
    }

    private static Shape shape(Map<?, ?> geometry) {
        Object type = geometry.get("type");
        List<List<Coordinate[]>> polygons = new ArrayList<>();
        if ("Polygon".equals(type)) {
            polygons.add(rings(geometry.get("coordinates")));
        } else if ("MultiPolygon".equals(type)) {
            items(geometry.get("coordinates")).forEach(polygon -> polygons.add(rings(polygon)));
        } else if ("GeometryCollection".equals(type)) {
            items(geometry.get("geometries")).forEach(part -> polygons.addAll(shape(JsonValues.object(part)).polygons));
        } else {
            throw Shape.noPolygon(type == null ? "no geometry" : "a " + type);
        }
        return new Shape(polygons, !"Polygon".equals(type));
    }

    private static List<Coordinate[]> rings(@Nullable Object polygon) {
        return items(polygon).stream()
                .map(ring -> items(ring).stream().map(GeoJson::point).toArray(Coordinate[]::new))
                .collect(Collectors.toList());
    }

    private static Coordinate point(@Nullable Object json) {
        List<?> numbers = items(json);
        if (numbers.size() < 2 || !(numbers.get(0) instanceof Number) || !(numbers.get(1) instanceof Number)) {
            throw noRings();
        }
        return new Coordinate(((Number) numbers.get(0)).doubleValue(), ((Number) numbers.get(1)).doubleValue());
    }

    private static List<?> items(@Nullable Object json) {
        if (JsonValues.list(json).isEmpty()) {
            throw noRings();
        }
        return JsonValues.list(json);
    }

    private static BadValueException noRings() {
        return new BadValueException("its coordinates are not rings of [longitude, latitude] numbers");
    }
}

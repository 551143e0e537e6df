package org.mayday.profiles.importing;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mayday.profiles.csv.HeapLimit;
import org.mayday.profiles.csv.TextFile;

/** Reads the features of an RFC 7946 file, one at a time. */
final class GeoJson {
    private static final int DEEPEST = 64;

    /** The whole file may be one feature, which is read into lists of numbers. */
    private static final long HEAP_PER_BYTE = 5;

    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
            .build();

    /** Files of before RFC 7946 name their coordinate system. */
    private static final Pattern WGS_84 = Pattern.compile("(?i).*(?:CRS:?84h?|EPSG[:/]+(?:[\\d.]+[:/])?(?:4326|4979))");

    private GeoJson() {}

    static boolean looksLike(TextFile text) {
        try (Reader in = text.open()) {
            int first = in.read();
            while (Character.isWhitespace(first)) {
                first = in.read();
            }
            return first == '{';
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
    }

    static void read(InputFile file, TextFile text, Consumer<Feature> features) {
        HeapLimit.require(HEAP_PER_BYTE * text.size());
        Map<String, Object> top = new HashMap<>();
        int count = 0;
        try (JsonParser json = JSON.createParser(text.open())) {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String member = json.currentName();
                if (json.nextToken() == JsonToken.START_ARRAY && member.equals("features")) {
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        features.accept(new Feature(++count, value(json)));
                    }
                } else {
                    top.put(member, value(json));
                }
            }
            if (json.nextToken() != null) {
                throw file.refusal("more follows the first JSON object; save the features as one FeatureCollection");
            }
        } catch (JsonProcessingException malformed) {
            JsonLocation place = malformed.getLocation();
            String where = place == null ? "" : " at line " + place.getLineNr() + ", column " + place.getColumnNr();
            throw file.refusal("the file is not well-formed JSON" + where + ": "
                    + malformed.getOriginalMessage().replaceFirst("(?s)(?: ?\\(|: enable `).*", ""));
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
        checkSystem(file, top);
        if ("Feature".equals(top.get("type"))) {
            features.accept(new Feature(1, top));
        } else if (count == 0) {
            throw file.refusal("the file has no features; expected a GeoJSON FeatureCollection");
        }
    }

    private static void checkSystem(InputFile file, Map<String, Object> top) {
        if (top.containsKey("spatialReference")) {
            throw file.refusal("the file is Esri JSON; export the layer as GeoJSON in WGS 84");
        }
        Object crs = top.get("crs");
        Map<?, ?> system = Feature.object(Feature.object(crs).get("properties"));
        String name = system.containsKey("code")
                ? "EPSG:" + system.get("code")
                : Objects.toString(system.get("name"), "unnamed");
        if (crs != null && !WGS_84.matcher(name).matches()) {
            throw file.refusal(
                    "the file is in another coordinate system, " + name + "; convert it to WGS 84 (EPSG:4326)");
        }
    }

    /** The value at the parser's token, as maps, lists, numbers and texts. */
    private static @Nullable Object value(JsonParser json) throws IOException {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Object> members = new HashMap<>();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String name = json.currentName();
                json.nextToken();
                members.put(name, value(json));
            }
            return members;
        }
        if (json.currentToken() == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>(2);
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(json));
            }
            return items;
        }
        if (json.currentToken() == JsonToken.VALUE_NULL) {
            return null;
        }
        return json.currentToken().isNumeric() ? json.getNumberValue() : json.getText();
    }
}

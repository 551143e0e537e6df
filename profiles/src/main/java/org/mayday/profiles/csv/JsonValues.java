package org.mayday.profiles.csv;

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
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads JSON of bounded depth into maps, lists, numbers and texts. */
public final class JsonValues {
    private static final int DEEPEST = 64;
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
            .build();

    private JsonValues() {}

    public static JsonParser parser(TextFile text) throws IOException {
        return JSON.createParser(text.open());
    }

    /** The first character that is no space, or -1. */
    public static int firstCharacter(TextFile text) {
        try (Reader in = text.open()) {
            int first = in.read();
            while (Character.isWhitespace(first)) {
                first = in.read();
            }
            return first;
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
    }

    /** The value at the parser's token. */
    public static @Nullable Object read(JsonParser json) throws IOException {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Object> members = new HashMap<>();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String name = json.currentName();
                json.nextToken();
                members.put(name, read(json));
            }
            return members;
        }
        if (json.currentToken() == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>(2);
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(json));
            }
            return items;
        }
        if (json.currentToken() == JsonToken.VALUE_NULL) {
            return null;
        }
        return json.currentToken().isNumeric() ? json.getNumberValue() : json.getText();
    }

    /** Empty for anything but an object. */
    public static Map<?, ?> object(@Nullable Object json) {
        return json instanceof Map ? (Map<?, ?>) json : Collections.emptyMap();
    }

    /** Empty for anything but an array. */
    public static List<?> list(@Nullable Object json) {
        return json instanceof List ? (List<?>) json : Collections.emptyList();
    }

    /** An array gives its items with spaces between them. */
    public static String text(@Nullable Object json) {
        return json instanceof List
                ? list(json).stream().map(String::valueOf).collect(Collectors.joining(" "))
                : Objects.toString(json, "");
    }

    /** Says where, and does not quote the file, which may hold secrets. */
    public static String describe(JsonProcessingException malformed) {
        JsonLocation place = malformed.getLocation();
        return place == null
                ? "the file's JSON is nested too deeply, or holds too long a value"
                : "the file is not well-formed JSON at line " + place.getLineNr() + ", column " + place.getColumnNr();
    }
}

package org.mayday.ra.common;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.json.DecodeException;
import io.vertx.core.json.Json;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import io.vertx.core.json.pointer.JsonPointer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads a peer's JSON by pointers such as {@code /items/0/supi}. What is absent or of another type is empty. */
public final class JsonFields {
    private JsonFields() {}

    public static Optional<String> text(Object root, String pointer) {
        return as(String.class, root, pointer);
    }

    public static Optional<Long> number(Object root, String pointer) {
        return as(Number.class, root, pointer).map(Number::longValue);
    }

    public static Optional<JsonObject> object(Object root, String pointer) {
        return as(JsonObject.class, root, pointer);
    }

    public static Optional<JsonArray> array(Object root, String pointer) {
        return as(JsonArray.class, root, pointer);
    }

    /** The objects of an array. */
    public static List<JsonObject> objects(Object root, String pointer) {
        return array(root, pointer).orElseGet(JsonArray::new).stream()
                .filter(JsonObject.class::isInstance)
                .map(JsonObject.class::cast)
                .collect(Collectors.toList());
    }

    /** An empty object for what is no JSON object. */
    public static JsonObject parse(Buffer body) {
        try {
            Object value = Json.decodeValue(body);
            return value instanceof JsonObject ? (JsonObject) value : new JsonObject();
        } catch (DecodeException malformed) {
            return new JsonObject();
        }
    }

    private static <T> Optional<T> as(Class<T> type, Object root, String pointer) {
        return Optional.ofNullable(JsonPointer.from(pointer).queryJson(root))
                .filter(type::isInstance)
                .map(type::cast);
    }
}

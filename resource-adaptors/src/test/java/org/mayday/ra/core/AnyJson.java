package org.mayday.ra.core;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.List;
import java.util.Random;

/** Damages JSON for property tests. */
public final class AnyJson {
    private static final List<Object> VALUES =
            List.of("", "x\r\ny: z", -1, 1L << 62, 1.5, true, new JsonArray(), new JsonObject(), JsonArray.of(1));

    private AnyJson() {}

    /** The document with about one value in eight replaced by one of another shape. */
    public static JsonObject damaged(String document, long seed) {
        return damaged(new JsonObject(document), new Random(seed));
    }

    private static JsonObject damaged(JsonObject object, Random random) {
        JsonObject changed = new JsonObject();
        object.forEach(entry -> changed.put(entry.getKey(), damagedValue(entry.getValue(), random)));
        return changed;
    }

    private static Object damagedValue(Object value, Random random) {
        if (random.nextInt(8) == 0) {
            return VALUES.get(random.nextInt(VALUES.size()));
        }
        if (value instanceof JsonArray array) {
            return new JsonArray(
                    array.stream().map(item -> damagedValue(item, random)).toList());
        }
        return value instanceof JsonObject object ? damaged(object, random) : value;
    }
}

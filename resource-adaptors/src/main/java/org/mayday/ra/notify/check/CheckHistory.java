package org.mayday.ra.notify.check;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;

/** How one check has fared since the node started. */
final class CheckHistory {
    private static final int KEPT = 60;

    long passed;
    long failed;
    int failuresInARow;

    private final Deque<JsonObject> runs = new ArrayDeque<>();

    void add(JsonObject run) {
        boolean ok = run.getBoolean("ok");
        passed += ok ? 1 : 0;
        failed += ok ? 0 : 1;
        failuresInARow = ok ? 0 : failuresInARow + 1;
        runs.addFirst(run);
        if (runs.size() > KEPT) {
            runs.removeLast();
        }
    }

    JsonObject toJson(String name) {
        return new JsonObject()
                .put("name", name)
                .put("state", runs.isEmpty() ? "unknown" : failuresInARow == 0 ? "up" : "down")
                .put("passed", passed)
                .put("failed", failed)
                .put("runs", new JsonArray(new ArrayList<>(runs)));
    }
}

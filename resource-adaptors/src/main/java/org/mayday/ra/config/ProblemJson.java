package org.mayday.ra.config;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.profiles.table.Problem;

/** A refused table, as the API and the commands give it. */
public final class ProblemJson {
    private ProblemJson() {}

    public static JsonObject of(InvalidTableException refused) {
        JsonArray list = new JsonArray();
        for (Problem problem : refused.problems()) {
            list.add(new JsonObject()
                    .put("table", problem.table())
                    .put("row", problem.row() == 0 ? null : problem.row())
                    .put("name", problem.name())
                    .put("column", problem.column())
                    .put("value", problem.value())
                    .put("cause", problem.cause())
                    .put("text", problem.toString()));
        }
        return new JsonObject()
                .put("error", refused.getMessage())
                .put("problems", list)
                .put("total", refused.total());
    }
}

package org.mayday.ra.admin;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.List;
import java.util.concurrent.CompletionException;
import javax.slee.facilities.Tracer;
import org.mayday.profiles.csv.TableTooLargeException;
import org.mayday.profiles.spec.ProfileStoreException;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.profiles.table.Problem;

/** The API's answers in JSON. */
final class Replies {
    static final String JSON = "application/json";

    private final Tracer tracer;

    Replies(Tracer tracer) {
        this.tracer = tracer;
    }

    void send(HttpServerRequest request, int status, JsonObject body) {
        if (!request.response().ended() && !request.response().closed()) {
            request.response()
                    .setStatusCode(status)
                    .putHeader("Content-Type", JSON)
                    .end(body.encode() + "\n");
        }
    }

    void refuse(HttpServerRequest request, Throwable thrown) {
        Throwable failure =
                thrown instanceof CompletionException && thrown.getCause() != null ? thrown.getCause() : thrown;
        JsonObject body = new JsonObject().put("error", failure.getMessage());
        if (failure instanceof ApiException) {
            send(request, ((ApiException) failure).status, body);
        } else if (failure instanceof InvalidTableException) {
            send(request, 400, body.put("problems", toJson(((InvalidTableException) failure).problems())));
        } else if (failure instanceof TableTooLargeException) {
            send(request, 413, body);
        } else if (failure instanceof ProfileStoreException) {
            tracer.warning(failure.getMessage());
            send(request, 503, body);
        } else if (failure instanceof OutOfMemoryError) {
            send(request, 413, body.put("error", "the node has too little memory for this table; nothing was changed"));
        } else {
            tracer.severe("The admin API failed", failure);
            send(request, 500, body.put("error", "the node failed; its log has the cause"));
        }
    }

    private static JsonArray toJson(List<Problem> problems) {
        JsonArray list = new JsonArray();
        for (Problem problem : problems) {
            list.add(new JsonObject()
                    .put("table", problem.table())
                    .put("row", problem.row() == 0 ? null : problem.row())
                    .put("name", problem.name())
                    .put("column", problem.column())
                    .put("value", problem.value())
                    .put("cause", problem.cause()));
        }
        return list;
    }
}

package org.mayday.ra.admin.api;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.Json;
import io.vertx.core.json.JsonObject;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import javax.slee.facilities.Tracer;
import org.mayday.ims.Printable;
import org.mayday.profiles.change.Undo;
import org.mayday.profiles.csv.TableTooLargeException;
import org.mayday.profiles.spec.ProfileStoreException;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.ra.admin.auth.AccessControl;
import org.mayday.ra.config.ConfigBusyException;
import org.mayday.ra.config.ProblemJson;
import org.mayday.ra.store.jdbc.Database;

/** The API's answers in JSON. */
public final class Replies {
    static final String JSON = "application/json";

    static final String CSV = "text/csv; charset=utf-8";

    private final Tracer tracer;

    private final AccessControl access;

    public Replies(Tracer tracer, AccessControl access) {
        this.access = access;
        this.tracer = tracer;
    }

    static boolean wantsCsv(HttpServerRequest request) {
        return Objects.toString(request.getHeader("Accept"), "")
                .toLowerCase(Locale.ROOT)
                .contains("text/csv");
    }

    /** Notes in the log who has done something that the change log does not show. */
    void audit(HttpServerRequest request, String action) {
        tracer.info(Printable.of(originOf(request, action)));
    }

    /** The action, with who asked for it. */
    String originOf(HttpServerRequest request, String action) {
        return action + " " + access.describe(request);
    }

    /** For an answer that takes long to make. */
    void sendOffThread(HttpServerRequest request, Callable<Object> body) {
        sendLater(request, Vertx.currentContext().executeBlocking(body, false));
    }

    void sendLater(HttpServerRequest request, Future<?> body) {
        body.onSuccess(json -> send(request, 200, json)).onFailure(failure -> refuse(request, failure));
    }

    /** The body is a JSON object or array. If another answer has begun, the connection is cut, so that none takes it for whole. */
    public void send(HttpServerRequest request, int status, Object body) {
        if (request.response().headWritten() && !request.response().ended()) {
            request.connection().close();
            return;
        }
        if (!request.response().ended() && !request.response().closed()) {
            request.response()
                    .setStatusCode(status)
                    .putHeader("Content-Type", JSON)
                    .end(Json.encode(body) + "\n");
        }
    }

    void refuse(HttpServerRequest request, Throwable thrown) {
        Throwable failure =
                thrown instanceof CompletionException && thrown.getCause() != null ? thrown.getCause() : thrown;
        JsonObject body = new JsonObject().put("error", failure.getMessage());
        if (failure instanceof ApiException) {
            send(request, ((ApiException) failure).status, body);
        } else if (failure instanceof ConfigBusyException) {
            send(request, 503, body);
        } else if (failure instanceof InvalidTableException) {
            send(request, 400, ProblemJson.of((InvalidTableException) failure));
        } else if (failure instanceof Undo.OvertakenException) {
            send(request, 409, body);
        } else if (failure instanceof TableTooLargeException) {
            send(request, 413, body);
        } else if (failure instanceof ProfileStoreException || failure instanceof Database.UnavailableException) {
            tracer.warning(failure.getMessage());
            send(request, 503, body);
        } else if (failure instanceof OutOfMemoryError) {
            send(request, 413, body.put("error", "the node has too little memory for this table; nothing was changed"));
        } else {
            tracer.severe("The admin API failed", failure);
            send(request, 500, body.put("error", "the node failed; its log has the cause"));
        }
    }
}

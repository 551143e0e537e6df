package org.mayday.ra.admin.api;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.Router;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.Check;
import org.mayday.profiles.rows.Notification;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Table;
import org.mayday.ra.common.AdaptorLink;
import org.mayday.ra.notify.Watching;

/** {@code /api/checks} and {@code /api/notifications}: how they fare, and one of each on demand. */
public final class WatchingApi {
    private final AdaptorLink<Watching> watching;
    private final Supplier<Snapshot> tables;
    private final Replies replies;

    public WatchingApi(AdaptorLink<Watching> watching, Supplier<Snapshot> tables, Replies replies) {
        this.watching = watching;
        this.tables = tables;
        this.replies = replies;
    }

    public void addTo(Router router) {
        router.get("/api/checks")
                .handler(call -> replies.send(
                        call.request(), 200, new JsonArray(active().checks.states())));
        router.post("/api/checks")
                .handler(call -> answer(call.request(), active().checks.runNow(row(call.request(), Check.TABLE))));
        router.get("/api/notifications")
                .handler(call -> replies.send(
                        call.request(), 200, new JsonArray(active().notifier.states())));
        router.post("/api/notifications/test").handler(call -> test(call.request()));
    }

    private void test(HttpServerRequest request) {
        answer(
                request,
                active().notifier
                        .test(row(request, Notification.TABLE))
                        .thenApply(failure ->
                                new JsonObject().put("ok", !failure.isPresent()).put("cause", failure.orElse(null))));
    }

    private <R extends Row> R row(HttpServerRequest request, Table<R> table) {
        String name = new Query(request, "name").required("name");
        return tables.get()
                .rows(table)
                .find(name)
                .orElseThrow(() -> new ApiException(404, table + " has no row " + name));
    }

    private Watching active() {
        return watching.find().orElseThrow(() -> new ApiException(503, "the entity mayday-notify is not active"));
    }

    private void answer(HttpServerRequest request, CompletableFuture<JsonObject> outcome) {
        replies.sendLater(request, Future.fromCompletionStage(outcome, Vertx.currentContext()));
    }
}

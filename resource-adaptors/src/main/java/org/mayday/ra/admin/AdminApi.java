package org.mayday.ra.admin;

import io.vertx.core.Handler;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import org.mayday.profiles.Tables;
import org.mayday.profiles.csv.CsvImport;
import org.mayday.profiles.table.Table;

/** The paths of the admin API. */
final class AdminApi implements Handler<HttpServerRequest> {
    private static final String PROFILES = "/api/profiles/";

    private final AdminToken token;
    private final Health health;
    private final Provisioning provisioning;
    private final TableWorker worker;
    private final LiveCalls calls;
    private final Replies replies;
    private final Semaphore uploadRoom = new Semaphore(CsvImport.MAX_BYTES + CsvImport.MAX_BYTES / 4);

    AdminApi(
            AdminToken token,
            Health health,
            Provisioning provisioning,
            TableWorker worker,
            LiveCalls calls,
            Replies replies) {
        this.calls = calls;
        this.token = token;
        this.health = health;
        this.provisioning = provisioning;
        this.worker = worker;
        this.replies = replies;
    }

    @Override
    public void handle(HttpServerRequest request) {
        request.response().putHeader("Cache-Control", "no-store").putHeader("X-Content-Type-Options", "nosniff");
        try {
            dispatch(request, String.valueOf(request.path()));
        } catch (RuntimeException failure) {
            replies.refuse(request, failure);
        }
    }

    private void dispatch(HttpServerRequest request, String path) {
        if (path.equals("/health")) {
            allow(request, HttpMethod.GET, HttpMethod.HEAD);
            health(request);
            return;
        }
        if (!token.authorizes(request.getHeader("Authorization"))) {
            request.response().putHeader("WWW-Authenticate", "Bearer");
            throw new ApiException(401, "this needs the header Authorization: Bearer with the node's admin token");
        }
        if (!provisioning.isLoaded()) {
            throw new ApiException(503, "the profile tables are being loaded");
        }
        if (path.equals("/api/route")) {
            allow(request, HttpMethod.GET);
            replies.send(request, 200, new RouteQuery(query(request)).answer(provisioning.snapshot()));
        } else if (path.equals("/api/calls/live")) {
            allow(request, HttpMethod.GET, HttpMethod.DELETE);
            liveCalls(request);
        } else if (path.startsWith(PROFILES)) {
            allow(request, HttpMethod.GET, HttpMethod.PUT);
            profiles(request, table(path.substring(PROFILES.length())));
        } else {
            throw new ApiException(404, "there is nothing at this path");
        }
    }

    private void health(HttpServerRequest request) {
        Optional<String> fault = health.fault();
        JsonObject body = new JsonObject().put("status", fault.isPresent() ? "unavailable" : "ok");
        fault.ifPresent(cause -> body.put("cause", cause));
        replies.send(request, fault.isPresent() ? 503 : 200, body);
    }

    private void liveCalls(HttpServerRequest request) {
        if (request.method().equals(HttpMethod.GET)) {
            replies.send(request, 200, new JsonObject().put("callIds", new JsonArray(calls.callIds())));
            return;
        }
        String callId = query(request).get("callId");
        if (callId == null) {
            throw new ApiException(400, "this needs the parameter callId");
        }
        if (!calls.release(callId)) {
            throw new ApiException(404, "this node's E-CSCF holds no call with that Call-ID");
        }
        replies.send(request, 202, new JsonObject().put("callId", callId));
    }

    private void profiles(HttpServerRequest request, Table<?> table) {
        if (request.method().equals(HttpMethod.GET)) {
            boolean csv = Objects.toString(request.getHeader("Accept"), "")
                    .toLowerCase(Locale.ROOT)
                    .contains("text/csv");
            new TableDownload(
                            Vertx.currentContext(),
                            request.response(),
                            provisioning.snapshot().rows(table),
                            csv)
                    .start();
            return;
        }
        new TableUpload(request, uploadRoom)
                .into(Vertx.currentContext(), file -> worker.replace(table, file))
                .onFailure(failure -> replies.refuse(request, failure))
                .onSuccess(warnings -> {
                    int rows = provisioning.snapshot().rows(table).all().size();
                    JsonObject body =
                            new JsonObject().put("table", table.name()).put("rows", rows);
                    replies.send(request, 200, body.put("warnings", new JsonArray(warnings)));
                });
    }

    /** A semicolon belongs to the value, as both a header and an address hold them. */
    private static MultiMap query(HttpServerRequest request) {
        try {
            return request.params(true);
        } catch (IllegalArgumentException malformed) {
            throw new ApiException(400, "the query is not validly percent-encoded");
        }
    }

    private static Table<?> table(String name) {
        return Tables.named(name)
                .orElseThrow(() -> new ApiException(404, "there is no such table; the tables are " + Tables.ALL));
    }

    private static void allow(HttpServerRequest request, HttpMethod... methods) {
        if (!Arrays.asList(methods).contains(request.method())) {
            String allowed = Arrays.stream(methods).map(HttpMethod::name).collect(Collectors.joining(", "));
            request.response().putHeader("Allow", allowed);
            throw new ApiException(405, "this path takes " + allowed);
        }
    }
}

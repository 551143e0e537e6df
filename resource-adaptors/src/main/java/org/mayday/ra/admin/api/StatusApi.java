package org.mayday.ra.admin.api;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.Router;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.Role;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.model.Tables;
import org.mayday.ra.common.Adaptors;
import org.mayday.ra.common.Alarm;
import org.mayday.ra.config.ConfigTables;
import org.mayday.ra.records.Recording;
import org.mayday.settings.NodeSettings;

/** How the node is: {@code /health}, {@code /api/status} and {@code /api/alarms}. */
public final class StatusApi {
    private final Instant started = Instant.now();
    private final NodeSettings settings;
    private final Health health;
    private final Supplier<ConfigTables> config;
    private final Supplier<Recording> records;

    private final Replies replies;

    public StatusApi(
            NodeSettings settings,
            Health health,
            Supplier<ConfigTables> config,
            Supplier<Recording> records,
            Replies replies) {
        this.settings = settings;
        this.health = health;
        this.config = config;
        this.records = records;
        this.replies = replies;
    }

    public void addOpenRoutes(Router router) {
        router.get("/health").handler(call -> health(call.request()));
        router.head("/health").handler(call -> health(call.request()));
    }

    public void addTo(Router router) {
        router.get("/api/status").handler(call -> replies.send(call.request(), 200, status()));
        router.get("/api/alarms").handler(call -> replies.send(call.request(), 200, alarms()));
    }

    private void health(HttpServerRequest request) {
        JsonObject body = health();
        replies.send(request, body.containsKey("cause") ? 503 : 200, body);
    }

    private JsonObject health() {
        Optional<String> fault = health.fault();
        JsonObject body = new JsonObject().put("status", fault.isPresent() ? "unavailable" : "ok");
        fault.ifPresent(cause -> body.put("cause", cause));
        return body;
    }

    private JsonObject status() {
        Snapshot snapshot = config.get().snapshot();
        JsonArray roles = new JsonArray();
        for (Role role : Role.values()) {
            List<String> addresses =
                    settings.listen(role).stream().map(IpLiteral::withPort).collect(Collectors.toList());
            String state = config.get().hasStarted(role) ? "up" : "down";
            roles.add(new JsonObject()
                    .put("role", role.toString())
                    .put("state", addresses.isEmpty() ? "off" : state)
                    .put("listen", new JsonArray(addresses)));
        }
        JsonArray peers = new JsonArray();
        for (Peer peer : Peer.all(settings, snapshot)) {
            peers.add(new JsonObject()
                    .put("kind", peer.kind)
                    .put("name", peer.name)
                    .put("address", peer.address)
                    .put("state", peer.isUp().map(up -> up ? "up" : "down").orElse("unknown")));
        }
        JsonObject calls = new JsonObject()
                .put("live", records.get().log.liveCount())
                .put("missed", records.get().missed.waiting())
                .put("defaultRouted", records.get().metrics.defaultRouted());
        records.get().metrics.byOutcome().forEach(calls::put);
        JsonObject rows = new JsonObject();
        Tables.ALL.forEach(
                table -> rows.put(table.name(), snapshot.rows(table).all().size()));
        return health().put("started", started.toString())
                .put("roles", roles)
                .put("peers", peers)
                .put("alarms", alarms())
                .put("calls", calls)
                .put("limited", new JsonArray(records.get().log.limitedSources.list()))
                .put("tables", rows);
    }

    private static JsonArray alarms() {
        return new JsonArray(Adaptors.alarms().stream().map(Alarm::toJson).collect(Collectors.toList()));
    }
}

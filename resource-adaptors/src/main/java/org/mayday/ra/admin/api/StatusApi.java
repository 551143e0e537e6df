package org.mayday.ra.admin.api;

import io.prometheus.metrics.core.metrics.CounterWithCallback;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.Role;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.model.Tables;
import org.mayday.ra.common.Alarm;
import org.mayday.ra.common.StatusBoard;
import org.mayday.ra.records.Recording;
import org.mayday.settings.NodeSettings;

/** How the node is: {@code /health}, {@code /api/status}, {@code /api/alarms} and {@code /metrics}. */
public final class StatusApi {
    private final Instant started = Instant.now();
    private final NodeSettings settings;
    private final Health health;
    private final Supplier<Snapshot> tables;
    private final Recording recording;
    private final Replies replies;

    public StatusApi(
            NodeSettings settings, Health health, Supplier<Snapshot> tables, Recording recording, Replies replies) {
        this.settings = settings;
        this.health = health;
        this.tables = tables;
        this.recording = recording;
        this.replies = replies;
        registerGauges();
    }

    public void addTo(AdminApi api) {
        api.open.get("/health", this::health).on(HttpMethod.HEAD, "/health", this::health);
        api.guarded
                .get("/api/status", request -> replies.send(request, 200, status()))
                .get("/api/alarms", request -> replies.send(request, 200, alarms()))
                .get("/metrics", this::metrics);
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
        Snapshot snapshot = tables.get();
        JsonArray roles = new JsonArray();
        for (Role role : Role.values()) {
            List<String> addresses =
                    settings.listen(role).stream().map(IpLiteral::withPort).collect(Collectors.toList());
            String state = health.hasStarted(role) ? "up" : "down";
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
                .put("live", recording.log.liveCount())
                .put("defaultRouted", recording.metrics.defaultRouted());
        recording.metrics.byOutcome().forEach(calls::put);
        JsonObject rows = new JsonObject();
        Tables.ALL.forEach(
                table -> rows.put(table.name(), snapshot.rows(table).all().size()));
        return health().put("started", started.toString())
                .put("roles", roles)
                .put("peers", peers)
                .put("alarms", alarms())
                .put("calls", calls)
                .put("tables", rows);
    }

    private static JsonArray alarms() {
        JsonArray list = new JsonArray();
        for (Alarm alarm : StatusBoard.alarms()) {
            list.add(new JsonObject()
                    .put("type", alarm.type)
                    .put("instance", alarm.instance)
                    .put("since", alarm.since.toString())
                    .put("cause", alarm.cause)
                    .put("effect", alarm.effect)
                    .put("action", alarm.action));
        }
        return list;
    }

    private void metrics(HttpServerRequest request) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try {
            PrometheusTextFormatWriter.create().write(text, recording.registry.scrape());
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
        request.response()
                .putHeader("Content-Type", PrometheusTextFormatWriter.CONTENT_TYPE)
                .end(Buffer.buffer(text.toByteArray()));
    }

    private void registerGauges() {
        gauge(
                "mayday_healthy",
                "Whether the node takes calls",
                value -> value.call(health.fault().isPresent() ? 0 : 1));
        gauge("mayday_live_calls", "Emergency calls in progress", value -> value.call(recording.log.liveCount()));
        gauge(
                "mayday_alarms",
                "Alarms that are raised",
                value -> value.call(StatusBoard.alarms().size()));
        gauge("mayday_peer_up", "Whether a peer or PSAP answers", this::peerStates, "kind", "name", "address");
        gauge("mayday_table_rows", "Rows of a profile table", this::tableSizes, "table");
        CounterWithCallback.builder()
                .name("mayday_call_records_dropped_total")
                .help("Call records, and ends of calls, that found no room while the database was away")
                .callback(value -> value.call((double) recording.writer.dropped()))
                .register(recording.registry);
    }

    private void peerStates(GaugeWithCallback.Callback value) {
        for (Peer peer : Peer.all(settings, tables.get())) {
            peer.isUp().ifPresent(up -> value.call(up ? 1 : 0, peer.kind, peer.name, peer.address));
        }
    }

    private void tableSizes(GaugeWithCallback.Callback value) {
        Tables.ALL.forEach(table -> value.call(tables.get().rows(table).all().size(), table.name()));
    }

    private void gauge(String name, String help, Consumer<GaugeWithCallback.Callback> values, String... labels) {
        GaugeWithCallback.builder()
                .name(name)
                .help(help)
                .labelNames(labels)
                .callback(values)
                .register(recording.registry);
    }
}

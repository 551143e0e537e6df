package org.mayday.ra.admin.api;

import io.prometheus.metrics.core.metrics.CounterWithCallback;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.Router;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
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

/** How the node is: {@code /health}, {@code /api/status}, {@code /api/alarms} and {@code /metrics}. */
public final class StatusApi {
    private final Instant started = Instant.now();
    private final NodeSettings settings;
    private final Health health;
    private final Supplier<ConfigTables> config;
    private final Supplier<Recording> records;
    private final PrometheusRegistry registry = new PrometheusRegistry();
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
        registerGauges();
    }

    public void addOpenRoutes(Router router) {
        router.get("/health").handler(call -> health(call.request()));
        router.head("/health").handler(call -> health(call.request()));
    }

    public void addTo(Router router) {
        router.get("/api/status").handler(call -> replies.send(call.request(), 200, status()));
        router.get("/api/alarms").handler(call -> replies.send(call.request(), 200, alarms()));
        router.get("/metrics").handler(call -> metrics(call.request()));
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
                .put("tables", rows);
    }

    private static JsonArray alarms() {
        List<Alarm> raised = new ArrayList<>();
        Adaptors.all().forEach(adaptor -> raised.addAll(adaptor.alarms()));
        raised.sort(Comparator.comparing(alarm -> alarm.since));
        JsonArray list = new JsonArray();
        for (Alarm alarm : raised) {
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
            PrometheusTextFormatWriter.create().write(text, registry.scrape());
            PrometheusTextFormatWriter.create()
                    .write(text, records.get().registry.scrape());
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
        gauge(
                "mayday_live_calls",
                "Emergency calls in progress",
                value -> value.call(records.get().log.liveCount()));
        gauge("mayday_alarms", "Alarms that are raised", value -> value.call(alarms().size()));
        gauge(
                "mayday_live_calls_limit",
                "The live calls that the heap allows",
                value -> value.call((double) records.get().liveCalls.limit()));
        gauge("mayday_peer_up", "Whether a peer or PSAP answers", this::peerStates, "kind", "name", "address");
        gauge("mayday_table_rows", "Rows of a profile table", this::tableSizes, "table");
        CounterWithCallback.builder()
                .name("mayday_internal_faults_total")
                .help("Failures of Mayday's own code, by the step or task that failed")
                .labelNames("where")
                .callback(StatusApi::internalFaults)
                .register(registry);
    }

    private static void internalFaults(CounterWithCallback.Callback value) {
        Map<String, Long> counts = new HashMap<>();
        Adaptors.all()
                .forEach(adaptor ->
                        adaptor.internalFaults().forEach((where, count) -> counts.merge(where, count, Long::sum)));
        counts.forEach((where, count) -> value.call(count.doubleValue(), where));
    }

    private void peerStates(GaugeWithCallback.Callback value) {
        for (Peer peer : Peer.all(settings, config.get().snapshot())) {
            peer.isUp().ifPresent(up -> value.call(up ? 1 : 0, peer.kind, peer.name, peer.address));
        }
    }

    private void tableSizes(GaugeWithCallback.Callback value) {
        Tables.ALL.forEach(
                table -> value.call(config.get().snapshot().rows(table).all().size(), table.name()));
    }

    private void gauge(String name, String help, Consumer<GaugeWithCallback.Callback> values, String... labels) {
        GaugeWithCallback.builder()
                .name(name)
                .help(help)
                .labelNames(labels)
                .callback(values)
                .register(registry);
    }
}

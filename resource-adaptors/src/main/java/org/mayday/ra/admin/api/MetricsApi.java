package org.mayday.ra.admin.api;

import io.prometheus.metrics.core.metrics.CounterWithCallback;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.Router;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.model.Tables;
import org.mayday.ra.common.AdaptorLink;
import org.mayday.ra.common.Adaptors;
import org.mayday.ra.config.ConfigTables;
import org.mayday.ra.notify.Watching;
import org.mayday.ra.records.Recording;
import org.mayday.settings.NodeSettings;

/** {@code /metrics}: the node's state for Prometheus, then the counts of calls. */
public final class MetricsApi {
    private final PrometheusRegistry registry = new PrometheusRegistry();
    private final Supplier<Recording> records;
    private final AdaptorLink<Watching> watching;

    public MetricsApi(
            NodeSettings settings,
            Health health,
            Supplier<ConfigTables> config,
            Supplier<Recording> records,
            AdaptorLink<Watching> watching) {
        this.records = records;
        this.watching = watching;
        gauge(
                "mayday_healthy",
                "Whether the node takes calls",
                value -> value.call(health.fault().isPresent() ? 0 : 1));
        gauge(
                "mayday_live_calls",
                "Emergency calls in progress",
                value -> value.call(records.get().log.liveCount()));
        gauge(
                "mayday_live_calls_limit",
                "The live calls that the heap allows",
                value -> value.call((double) records.get().liveCalls.limit()));
        gauge(
                "mayday_missed_calls",
                "Missed calls that wait to be followed up",
                value -> value.call((double) records.get().missed.waiting()));
        gauge(
                "mayday_alarms",
                "Alarms that are raised",
                value -> value.call(Adaptors.alarms().size()));
        gauge("mayday_alarms_raised", "Alarms that are raised, by type", MetricsApi::alarmsByType, "type");
        gauge(
                "mayday_peer_up",
                "Whether a peer or PSAP answers",
                value -> peerStates(settings, config.get().snapshot(), value),
                "kind",
                "name",
                "address");
        gauge(
                "mayday_table_rows",
                "Rows of a profile table",
                value -> tableSizes(config.get().snapshot(), value),
                "table");
        counter(
                "mayday_internal_faults_total",
                "Failures of Mayday's own code, by the step or task that failed",
                MetricsApi::internalFaults,
                "where");
        registerChecks();
        registerNotifications();
    }

    public void addTo(Router router) {
        router.get("/metrics").handler(call -> send(call.request()));
    }

    private void send(HttpServerRequest request) {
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

    private void registerChecks() {
        Supplier<List<JsonObject>> checks =
                () -> watching.find().map(active -> active.checks.states()).orElse(Collections.emptyList());
        gauge(
                "mayday_check_up",
                "Whether a check passed its last run",
                value -> lastRuns(checks.get(), (name, run) -> value.call(run.getBoolean("ok") ? 1 : 0, name)),
                "check");
        gauge(
                "mayday_check_duration_seconds",
                "How long its last run took",
                value -> lastRuns(checks.get(), (name, run) -> value.call(run.getDouble("millis") / 1000, name)),
                "check");
        counter(
                "mayday_check_runs_total",
                "Runs of a check",
                value -> counts(checks.get(), value, "passed", "failed"),
                "check",
                "result");
    }

    private void registerNotifications() {
        Supplier<List<JsonObject>> receivers =
                () -> watching.find().map(active -> active.notifier.states()).orElse(Collections.emptyList());
        gauge(
                "mayday_notifications_waiting",
                "Notifications that a receiver has yet to take",
                value -> receivers
                        .get()
                        .forEach(state -> value.call(state.getDouble("waiting"), state.getString("name"))),
                "receiver");
        counter(
                "mayday_notifications_total",
                "Notifications that have left the queue",
                value -> counts(receivers.get(), value, "delivered", "dropped"),
                "receiver",
                "result");
    }

    private static void lastRuns(List<JsonObject> checks, BiConsumer<String, JsonObject> action) {
        checks.stream()
                .filter(check -> !check.getJsonArray("runs").isEmpty())
                .forEach(check -> action.accept(
                        check.getString("name"), check.getJsonArray("runs").getJsonObject(0)));
    }

    private static void counts(List<JsonObject> states, CounterWithCallback.Callback value, String... results) {
        for (String result : results) {
            states.forEach(state -> value.call(state.getDouble(result), state.getString("name"), result));
        }
    }

    private static void alarmsByType(GaugeWithCallback.Callback value) {
        Adaptors.alarms().stream()
                .collect(Collectors.groupingBy(alarm -> alarm.type, Collectors.counting()))
                .forEach((type, count) -> value.call(count.doubleValue(), type));
    }

    private static void internalFaults(CounterWithCallback.Callback value) {
        Map<String, Long> counts = new HashMap<>();
        Adaptors.all()
                .forEach(adaptor ->
                        adaptor.internalFaults().forEach((where, count) -> counts.merge(where, count, Long::sum)));
        counts.forEach((where, count) -> value.call(count.doubleValue(), where));
    }

    private static void peerStates(NodeSettings settings, Snapshot tables, GaugeWithCallback.Callback value) {
        for (Peer peer : Peer.all(settings, tables)) {
            peer.isUp().ifPresent(up -> value.call(up ? 1 : 0, peer.kind, peer.name, peer.address));
        }
    }

    private static void tableSizes(Snapshot tables, GaugeWithCallback.Callback value) {
        Tables.ALL.forEach(table -> value.call(tables.rows(table).all().size(), table.name()));
    }

    private void gauge(String name, String help, Consumer<GaugeWithCallback.Callback> values, String... labels) {
        GaugeWithCallback.builder()
                .name(name)
                .help(help)
                .labelNames(labels)
                .callback(values)
                .register(registry);
    }

    private void counter(String name, String help, Consumer<CounterWithCallback.Callback> values, String... labels) {
        CounterWithCallback.builder()
                .name(name)
                .help(help)
                .labelNames(labels)
                .callback(values)
                .register(registry);
    }
}

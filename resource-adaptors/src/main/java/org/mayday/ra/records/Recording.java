package org.mayday.ra.records;

import io.prometheus.metrics.core.metrics.CounterWithCallback;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.records.trace.Traces;
import org.mayday.ra.records.type.ReleaseRequest;
import org.mayday.settings.NodeSettings;

/** The records, metrics and live calls of one activation of the adaptor, as the other adaptors see them. */
public final class Recording implements AutoCloseable {
    public final PrometheusRegistry registry = new PrometheusRegistry();
    public final CallMetrics metrics;
    public final CallAnnouncer events = new CallAnnouncer();
    public final MissedCalls missed;
    public final Traces traces;
    public final CallTracker log;
    public final LiveCallTable liveCalls;

    /** With a connection of its own, so that a long search holds up no record. */
    public final CallTable searched;

    private final RecordWriter writer;

    Recording(NodeSettings settings, Predicate<String> isPsap, Consumer<ReleaseRequest> services, Alarms alarms) {
        metrics = new CallMetrics(registry, isPsap);
        writer = new RecordWriter(
                new CallTable(settings.storeUrl()), settings.operations().callRetention(), alarms);
        traces = new Traces(
                settings.operations().traceOctets(), settings.operations().traceAge());
        writer.repeat("the expiry of traces", traces::trim);
        log = new CallTracker(writer, metrics, events, traces);
        missed = new MissedCalls(settings.storeUrl());
        writer.repeat("the count of missed calls", missed::count);
        liveCalls = new LiveCallTable(
                Runtime.getRuntime().maxMemory() / LiveCallTable.HEAP_PER_CALL, log, services, alarms);
        searched = new CallTable(settings.storeUrl());
        CounterWithCallback.builder()
                .name("mayday_call_records_dropped_total")
                .help("Call records, and ends of calls, that found no room while the database was away")
                .callback(value -> value.call((double) writer.dropped()))
                .register(registry);
    }

    /** Waits for the database, so that it has every call that has had its final response. */
    public void flush() {
        writer.flush();
    }

    @Override
    public void close() {
        log.forgetAll();
        writer.close();
        searched.close();
        missed.close();
    }
}

package org.mayday.ra.records;

import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.util.function.Supplier;
import org.mayday.profiles.model.Snapshot;
import org.mayday.ra.common.Alarms;
import org.mayday.settings.NodeSettings;

/** All that keeps account of calls. */
public final class Recording implements AutoCloseable {
    public final PrometheusRegistry registry = new PrometheusRegistry();
    public final CallMetrics metrics;
    public final RecordWriter writer;
    public final CallLog log;

    /** With a connection of its own, so that a long search holds up no record. */
    public final CallTable searched;

    public Recording(NodeSettings settings, Supplier<Snapshot> tables, Alarms alarms) {
        metrics = new CallMetrics(registry, name -> tables.get().psap(name).isPresent());
        writer = new RecordWriter(
                new CallTable(settings.storeUrl()), settings.operations().callRetention(), alarms);
        log = new CallLog(writer, metrics);
        searched = new CallTable(settings.storeUrl());
    }

    @Override
    public void close() {
        writer.close();
        searched.close();
    }
}

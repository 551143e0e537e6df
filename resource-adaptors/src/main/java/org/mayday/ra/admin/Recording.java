package org.mayday.ra.admin;

import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.util.function.Supplier;
import org.mayday.profiles.Snapshot;
import org.mayday.ra.Alarms;
import org.mayday.ra.admin.calls.CallLog;
import org.mayday.ra.admin.calls.CallMetrics;
import org.mayday.ra.admin.calls.CallTable;
import org.mayday.ra.admin.calls.RecordWriter;
import org.mayday.settings.NodeSettings;

/** All that keeps account of calls. */
final class Recording implements AutoCloseable {
    final PrometheusRegistry registry = new PrometheusRegistry();
    final CallMetrics metrics;
    final RecordWriter writer;
    final CallLog log;

    /** With a connection of its own, so that a long search holds up no record. */
    final CallTable searched;

    Recording(NodeSettings settings, Supplier<Snapshot> tables, Alarms alarms) {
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

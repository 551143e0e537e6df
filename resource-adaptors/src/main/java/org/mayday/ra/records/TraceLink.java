package org.mayday.ra.records;

import java.util.Optional;
import java.util.function.Supplier;
import org.mayday.ra.common.AdaptorLink;
import org.mayday.ra.records.trace.TracedMessage;
import org.mayday.ra.records.trace.Traces;

/** How another adaptor reaches the traces. */
public final class TraceLink {
    private final AdaptorLink<Recording> records = new AdaptorLink<>(Recording.class);

    /** Empty while there are none, or tracing is off. */
    public Optional<Traces> find() {
        return records.find().map(active -> active.traces).filter(Traces::isOn);
    }

    /** The message is made only if there is a trace of that name. */
    public void add(String name, Supplier<TracedMessage> message) {
        find().ifPresent(traces -> traces.add(name, message));
    }
}

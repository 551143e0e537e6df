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
        Recording active = records.find().orElse(null);
        return active != null && active.traces.isOn() ? Optional.of(active.traces) : Optional.empty();
    }

    /** The message is made only if there is a trace of that name. */
    public void add(String name, Supplier<TracedMessage> message) {
        Optional<Traces> traces = find();
        if (traces.isPresent()) {
            traces.get().add(name, message);
        }
    }
}

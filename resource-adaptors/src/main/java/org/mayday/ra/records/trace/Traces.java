package org.mayday.ra.records.trace;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The messages of the latest emergency calls, within a size and an age. A trace begins before it is known to be of such a
 * call, and is dropped soon unless it is kept. No method waits for anything but the others.
 */
public final class Traces {
    static final int MOST_CANDIDATES = 500;
    static final int OCTETS_PER_CALL = 256 << 10;

    /** A candidate is a request and a response or two. */
    private static final int OCTETS_PER_CANDIDATE = 16 << 10;

    private static final int OCTETS_PER_NAME = 200;

    private final long capacity;
    private final long ageMillis;

    /** By Call-ID, or by another name of the call. */
    private final Map<String, Trace> byName = new HashMap<>();

    private final Deque<Trace> candidates = new ArrayDeque<>();
    private final Deque<Trace> kept = new ArrayDeque<>();
    private final MessageRing ring;

    /** The messages of one call. */
    public static final class Trace {
        /** Those of a kept trace are in the ring instead, until it is found. */
        public final List<TracedMessage> messages = new ArrayList<>(0);

        /** Messages that found no room. */
        public int leftOut;

        private final List<String> names = new ArrayList<>(3);
        private final long began = System.currentTimeMillis();
        private int octets;
        private boolean isKept;

        /** The ring's end when it was kept. */
        private long first;

        private long last = MessageRing.NONE;
    }

    /** A capacity of 0 turns tracing off. */
    public Traces(long capacity, Duration age) {
        this.capacity = capacity;
        ageMillis = age.toMillis();
        ring = new MessageRing(capacity);
    }

    public boolean isOn() {
        return capacity > 0;
    }

    /** Begins a trace of that name, unless there is one. */
    public synchronized void begin(String name) {
        if (isOn() && !name.isEmpty() && !byName.containsKey(name)) {
            Trace trace = new Trace();
            name(trace, name);
            candidates.add(trace);
            Trace oldest = candidates.size() > MOST_CANDIDATES ? candidates.remove() : trace;
            if (!oldest.equals(trace) && !oldest.isKept) {
                forget(oldest);
            }
        }
    }

    /** The message is made only if there is a trace of that name. */
    public synchronized void add(String name, Supplier<TracedMessage> message) {
        Trace trace = byName.get(name);
        if (trace != null) {
            add(trace, message.get());
        }
    }

    /** From now on the other name stands for the same trace, which takes over what that name has. */
    public synchronized void alias(String name, String other) {
        Trace trace = byName.get(name);
        Trace earlier = byName.get(other);
        if (trace == null || trace.equals(earlier) || (earlier != null && earlier.isKept)) {
            return;
        }
        if (earlier == null) {
            name(trace, other);
        } else {
            earlier.names.forEach(each -> name(trace, each));
            earlier.messages.forEach(message -> add(trace, message));
            earlier.messages.clear();
        }
    }

    /** It is an emergency call. */
    public synchronized void keep(String name) {
        begin(name);
        Trace trace = byName.get(name);
        if (trace != null && !trace.isKept) {
            trace.isKept = true;
            trace.first = ring.end();
            kept.add(trace);
            trace.messages.forEach(message -> trace.last = ring.append(message, trace.last));
            trace.messages.clear();
            trim();
        }
    }

    /** A copy, in order of time. */
    public synchronized Optional<Trace> find(String name) {
        trim();
        return Optional.ofNullable(byName.get(name))
                .filter(trace -> trace.isKept)
                .map(trace -> {
                    Trace copy = new Trace();
                    ring.readBack(trace.last).stream()
                            .sorted(Comparator.comparingLong(message -> message.millis))
                            .forEach(copy.messages::add);
                    copy.leftOut = trace.leftOut;
                    return copy;
                });
    }

    /** Drops what is too old, or too much. */
    public synchronized void trim() {
        long oldest = System.currentTimeMillis() - ageMillis;
        while (!kept.isEmpty() && (!ring.holds(kept.element().first) || kept.element().began <= oldest)) {
            forget(kept.remove());
        }
    }

    private void add(Trace trace, TracedMessage message) {
        if (trace.octets > (trace.isKept ? OCTETS_PER_CALL : OCTETS_PER_CANDIDATE) || !MessageRing.takes(message)) {
            trace.leftOut++;
            return;
        }
        trace.octets += message.size();
        if (trace.isKept) {
            trace.last = ring.append(message, trace.last);
            trim();
        } else {
            trace.messages.add(message);
        }
    }

    private void name(Trace trace, String name) {
        byName.put(name, trace);
        trace.names.add(name);
        trace.octets += OCTETS_PER_NAME + name.length();
    }

    private void forget(Trace trace) {
        trace.names.forEach(name -> byName.remove(name, trace));
    }
}

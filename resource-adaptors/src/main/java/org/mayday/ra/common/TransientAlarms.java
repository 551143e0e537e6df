package org.mayday.ra.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;

/** The alarms that clear by themselves after a quiet time. It is not thread-safe. */
final class TransientAlarms {
    static final long QUIET_NANOS = TimeUnit.MINUTES.toNanos(5);
    static final int MOST_INSTANCES = 100;

    private final Map<List<String>, Long> lastRaised = new HashMap<>();
    private final Map<String, Map<String, Long>> counts = new HashMap<>();

    /** Returns the instance under which it is counted: past the limit, further ones share one name. */
    String note(String type, String instance, long now) {
        Map<String, Long> ofType = counts.computeIfAbsent(type, first -> new HashMap<>());
        String counted = ofType.containsKey(instance) || ofType.size() < MOST_INSTANCES ? instance : "other";
        ofType.merge(counted, 1L, Long::sum);
        lastRaised.put(Arrays.asList(type, counted), now);
        return counted;
    }

    /** Forgets those that have been quiet, and gives the type and the instance of each. */
    void removeQuiet(long now, BiConsumer<String, String> clear) {
        List<List<String>> quiet = new ArrayList<>(lastRaised.keySet());
        quiet.removeIf(key -> now - lastRaised.getOrDefault(key, now) < QUIET_NANOS);
        for (List<String> key : quiet) {
            lastRaised.remove(key);
            clear.accept(key.get(0), key.get(1));
        }
    }

    /** How often each instance has been raised since the start. */
    Map<String, Long> counts(String type) {
        return new HashMap<>(counts.getOrDefault(type, Collections.emptyMap()));
    }
}

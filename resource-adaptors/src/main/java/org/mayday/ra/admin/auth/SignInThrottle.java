package org.mayday.ra.admin.auth;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.mayday.ra.common.RecentValues;

/**
 * Slows the guessing of passwords. A name has the most tries, from all addresses together, so that one stranger cannot lock
 * its user out.
 */
public final class SignInThrottle {
    public static final Duration PAUSE = Duration.ofMinutes(5);

    private static final int FOR_NAME_AT_ADDRESS = 5;
    private static final int FOR_ADDRESS = 20;
    private static final int FOR_NAME = 50;
    private static final int MOST_COUNTERS = 100_000;

    private final RecentValues<List<String>, Tries> tries = new RecentValues<>(MOST_COUNTERS);
    private final LongSupplier nanos;

    public SignInThrottle(LongSupplier nanos) {
        this.nanos = nanos;
    }

    /** Counts a try before its password is checked. False if there have been too many since the last pause. */
    public synchronized boolean admits(String name, String address) {
        Map<List<String>, Integer> limits = limits(name, address);
        if (limits.entrySet().stream().anyMatch(limit -> count(limit.getKey()) >= limit.getValue())) {
            return false;
        }
        limits.keySet().forEach(key -> set(key, count(key) + 1));
        return true;
    }

    /** The right password does not count. */
    public synchronized void succeeded(String name, String address) {
        limits(name, address).keySet().forEach(key -> set(key, Math.max(count(key) - 1, 0)));
        set(Arrays.asList("both", name, address), 0);
    }

    private int count(List<String> key) {
        Tries known = tries.get(key);
        return known == null || nanos.getAsLong() - known.lastNanos >= PAUSE.toNanos() ? 0 : known.count;
    }

    private void set(List<String> key, int count) {
        tries.put(key, new Tries(count, nanos.getAsLong()));
    }

    private static Map<List<String>, Integer> limits(String name, String address) {
        Map<List<String>, Integer> limits = new HashMap<>();
        limits.put(Arrays.asList("both", name, address), FOR_NAME_AT_ADDRESS);
        limits.put(Arrays.asList("address", address), FOR_ADDRESS);
        limits.put(Arrays.asList("name", name), FOR_NAME);
        return limits;
    }

    private static final class Tries {
        final int count;
        final long lastNanos;

        Tries(int count, long lastNanos) {
            this.count = count;
            this.lastNanos = lastNanos;
        }
    }
}

package org.mayday.ra.admin.auth;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;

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

    private final Cache<List<String>, Integer> tries;

    public SignInThrottle(LongSupplier nanos) {
        tries = Caffeine.newBuilder()
                .executor(Runnable::run)
                .ticker(nanos::getAsLong)
                .maximumSize(MOST_COUNTERS)
                .expireAfterWrite(PAUSE)
                .build();
    }

    /** Counts a try before its password is checked. False if there have been too many since the last pause. */
    public synchronized boolean admits(String name, String address) {
        Map<List<String>, Integer> limits = limits(name, address);
        if (limits.entrySet().stream()
                .anyMatch(limit -> tries.asMap().getOrDefault(limit.getKey(), 0) >= limit.getValue())) {
            return false;
        }
        limits.keySet().forEach(key -> tries.asMap().merge(key, 1, Integer::sum));
        return true;
    }

    /** The right password does not count. */
    public synchronized void succeeded(String name, String address) {
        limits(name, address).keySet().forEach(key -> tries.asMap().computeIfPresent(key, (same, count) -> count - 1));
        tries.invalidate(Arrays.asList("both", name, address));
    }

    private static Map<List<String>, Integer> limits(String name, String address) {
        Map<List<String>, Integer> limits = new HashMap<>();
        limits.put(Arrays.asList("both", name, address), FOR_NAME_AT_ADDRESS);
        limits.put(Arrays.asList("address", address), FOR_ADDRESS);
        limits.put(Arrays.asList("name", name), FOR_NAME);
        return limits;
    }
}

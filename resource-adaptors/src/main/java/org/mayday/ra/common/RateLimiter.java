package org.mayday.ra.common;

import java.net.InetAddress;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Counts requests by address, one second at a time. */
public final class RateLimiter {
    private final LongSupplier nanos;
    private final Map<InetAddress, Integer> counts = new HashMap<>();
    private long windowStart;

    public RateLimiter(LongSupplier nanos) {
        this.nanos = nanos;
        this.windowStart = nanos.getAsLong();
    }

    /** A limit of 0 admits all. */
    public synchronized boolean admits(InetAddress source, int perSecond) {
        if (perSecond == 0) {
            return true;
        }
        long now = nanos.getAsLong();
        if (now - windowStart >= TimeUnit.SECONDS.toNanos(1)) {
            windowStart = now;
            counts.clear();
        }
        return counts.merge(source, 1, Integer::sum) <= perSecond;
    }
}

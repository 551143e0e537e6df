package org.mayday.ra.records.type;

import java.io.Serializable;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** When an emergency request reached the node, and whether its caller is registered. */
public final class Arrival implements Serializable {
    private static final long serialVersionUID = 1;

    /** The bits of an id that tell apart the calls of one millisecond. */
    private static final int SERIAL_BITS = 20;

    /** It starts anywhere, as several nodes may share a database. */
    private static final AtomicInteger SERIAL = new AtomicInteger(new SecureRandom().nextInt());

    /** The record's key. Keys rise with time. */
    public final long id;

    public final String standing;
    private final long ticks;

    private Arrival(long id, long ticks, String standing) {
        this.id = id;
        this.ticks = ticks;
        this.standing = standing;
    }

    public static Arrival now(String standing) {
        long serial = SERIAL.incrementAndGet() & ((1 << SERIAL_BITS) - 1);
        return new Arrival(firstIdAt(Instant.now()) | serial, ticksNow(), standing);
    }

    /** The same moment, with more known of the caller. There are few such texts, and live calls share them. */
    public Arrival as(String known) {
        return new Arrival(id, ticks, known.intern());
    }

    /** Milliseconds since the request came. */
    public long elapsed() {
        return until(ticksNow());
    }

    public long until(long laterTicks) {
        return Math.max(laterTicks - ticks, 0);
    }

    public Instant time() {
        return Instant.ofEpochMilli(id >> SERIAL_BITS);
    }

    public static long firstIdAt(Instant time) {
        return time.toEpochMilli() << SERIAL_BITS;
    }

    private static long ticksNow() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }
}

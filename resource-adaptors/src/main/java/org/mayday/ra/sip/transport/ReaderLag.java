package org.mayday.ra.sip.transport;

import java.util.concurrent.TimeUnit;

/**
 * Whether a socket's reader is falling behind. Java does not show a socket's queue, but a read that returns at once has
 * found a datagram waiting.
 */
final class ReaderLag {
    enum Level {
        NONE,
        BEHIND,
        /** Though it answers nothing but what is urgent. */
        STILL_BEHIND
    }

    /** A read that has to wait takes longer, as its thread must be woken. */
    static final long AT_ONCE_NANOS = 8000;

    /** So many in a row are more than gathers in a pause of the JVM, at any rate of calls that the node can serve. */
    static final int WITHOUT_WAITING = 1024;

    /** Time to empty the queue. A reader that served all it could would take the CPU that the calls need. */
    static final long SHEDDING_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    /** A read may also be slow because its thread lost the core, so a single one does not end the row. */
    private static final int PER_WAIT = 64;

    private int inARow;
    private long behindUntil;
    private Level level = Level.NONE;

    Level afterRead(long asked, long got) {
        if (got - behindUntil >= 0) {
            level = Level.NONE;
        }
        inARow = got - asked < AT_ONCE_NANOS ? inARow + 1 : Math.max(inARow - PER_WAIT, 0);
        if (inARow >= WITHOUT_WAITING) {
            inARow = 0;
            level = level == Level.NONE ? Level.BEHIND : Level.STILL_BEHIND;
            behindUntil = got + SHEDDING_NANOS;
        }
        return level;
    }
}

package org.mayday.profiles.csv;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;

/**
 * Refuses a table before it fills the heap. An OutOfMemoryError strikes any thread: it would lose calls, and close the
 * database.
 */
public final class HeapLimit {
    /** What a row takes until it is stored, beside its text. Measured with routes, subscribers and areas on H2. */
    private static final long PER_ROW = 500;

    private static final long PER_CHARACTER = 10;

    /** So little is never refused, or a full node's tables could not be made smaller. */
    private static final long SMALL = 2 << 20;

    private HeapLimit() {}

    /** What an import of so much takes at its peak. */
    public static long forRows(long rows, long characters) {
        return rows * PER_ROW + characters * PER_CHARACTER;
    }

    /** Garbage counts as used until it is collected, so this may say no to what would fit. */
    public static boolean surelyHolds(long bytes) {
        return bytes <= SMALL || bytes <= room();
    }

    /**
     * Makes sure that so many more bytes fit.
     *
     * @throws TableTooLargeException if they do not
     */
    public static void require(long bytes) {

        if (!surelyHolds(bytes)) {
            throw TableTooLargeException.heap(bytes, Math.max(room(), 0));
        }
    }

    /** A quarter is kept for calls. */
    private static long forTables() {
        return Runtime.getRuntime().maxMemory() / 4 * 3;
    }

    private static long room() {
        return forTables() - used();
    }

    /** Of the old generation, which alone has a threshold. The young one is mostly garbage. */
    public static long used() {
        long used = 0;
        for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
            if (pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported()) {
                used += pool.getUsage().getUsed();
            }
        }
        return used;
    }
}

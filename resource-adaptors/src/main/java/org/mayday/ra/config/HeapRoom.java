package org.mayday.ra.config;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.Supplier;
import org.mayday.profiles.csv.HeapLimit;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.model.Tables;

/**
 * Lets the heap grow in large steps while tables are read, and gives the system back what that took. G1 would keep it,
 * and fill it with the garbage of calls.
 */
final class HeapRoom {
    /** The launcher sets it, where the JVM is the node's alone and has the launcher's heap sizes. */
    private static final boolean IS_OURS = Boolean.getBoolean("mayday.sizesHeap");

    private static final String LEAST_FREE = "MinHeapFreeRatio";
    private static final String MOST_FREE = "MaxHeapFreeRatio";

    /** Up to these, the collection pauses calls for about a tenth of a second. A larger heap shrinks at its next marking. */
    private static final long MOST_ROWS = 250_000;

    private static final long MOST_OLD_OCTETS = 256 << 20;

    private HeapRoom() {}

    /** The heap is given back if it has become well larger than {@code usual}. */
    static <T> T whileReading(Supplier<T> work, Supplier<Snapshot> tables, long usual) {
        if (!IS_OURS) {
            return work.get();
        }
        String mostFree = exchange(MOST_FREE, "100");
        String leastFree = exchange(LEAST_FREE, "60");
        try {
            return work.get();
        } finally {
            exchange(LEAST_FREE, leastFree);
            if (Runtime.getRuntime().totalMemory() > usual + usual / 4 && isSmall(tables.get())) {
                // With less room G1 would mark all the time once calls come, and grow the heap at each slow marking.
                exchange(MOST_FREE, "45");
                ManagementFactory.getMemoryMXBean().gc();
            }
            exchange(MOST_FREE, mostFree);
        }
    }

    private static boolean isSmall(Snapshot tables) {
        long rows = Tables.ALL.stream()
                .mapToLong(table -> tables.rows(table).all().size())
                .sum();
        return rows <= MOST_ROWS && HeapLimit.used() <= MOST_OLD_OCTETS;
    }

    /** Returns what the JVM's option was. */
    private static String exchange(String option, String value) {

        HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        String before = jvm.getVMOption(option).getValue();
        jvm.setVMOption(option, value);
        return before;
    }
}

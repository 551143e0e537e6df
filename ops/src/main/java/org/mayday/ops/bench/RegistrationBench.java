package org.mayday.ops.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What registrations add to a node that is their P-CSCF and their S-CSCF. */
@Command(name = "registrations", description = "The memory that registrations take.", showDefaultValues = true)
final class RegistrationBench extends Benchmark {
    /** Few enough that a pause of the node is not taken for overload. */
    private static final int AT_ONCE = 40;

    @Option(names = "--count", description = "Handsets that register.")
    int count = 100_000;

    @Override
    boolean measure() throws IOException, InterruptedException {
        requirePositive(count);
        try (Testbed testbed = new Testbed();
                Registrants handsets = new Registrants(testbed.pcscf, count)) {
            Child node = testbed.startMayday(1, count);
            long heapBefore = testbed.liveHeap(node) >> 20;
            long processBefore = node.mebibytes();
            long start = System.nanoTime();
            Registrants.Tally tally = handsets.inTurn(AT_ONCE, count, Duration.ofHours(1));
            long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
            report("%d registrations took %d s, and ended so: %s.", count, seconds, tally.byStatus());
            long peak = node.mebibytes();
            report("The live heap went from %d to %d MiB.", heapBefore, testbed.liveHeap(node) >> 20);
            report(
                    "The process went from %d to %d MiB, and had %d before the collection.",
                    processBefore, node.mebibytes(), peak);
            return tally.registered() == count;
        }
    }
}

package org.mayday.ops.bench;

import java.io.IOException;
import java.time.Duration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Finds how many registrations a node can take, then sends it more, and calls 112 meanwhile. */
@Command(
        name = "flood",
        description = "Emergency calls during a flood of ordinary REGISTERs.",
        showDefaultValues = true)
final class FloodBench extends Benchmark {
    private static final int SUBSCRIBERS = 20_000;
    private static final int AT_ONCE = 100;
    private static final Duration PROMPT = Duration.ofSeconds(2);

    @Option(names = "--times", description = "The flood, as a multiple of what the node can take.")
    int times = 3;

    @Option(names = "--rate", description = "Emergency calls a second.")
    int rate = 50;

    @Option(names = "--seconds", description = "How long the flood lasts.")
    int seconds = 60;

    @Option(names = "--warm", description = "Seconds of registrations before the node's capacity is taken.")
    int warm = 60;

    @Option(names = "--limit", description = "The node's registersPerSecond; 0 is none.")
    int limit;

    @Override
    boolean measure() throws IOException, InterruptedException {
        requirePositive(times, rate, seconds, warm, limit + 1);
        try (Testbed testbed = new Testbed();
                Registrants handsets = new Registrants(testbed.pcscf, SUBSCRIBERS)) {
            testbed.startPsap();
            testbed.limitRegistrations(limit);
            Child node = testbed.startMayday(1, SUBSCRIBERS);
            handsets.inTurn(AT_ONCE, Long.MAX_VALUE, Duration.ofSeconds(warm));
            int timed = Math.max(warm / 6, 1);
            long taken = handsets.inTurn(AT_ONCE, Long.MAX_VALUE, Duration.ofSeconds(timed))
                    .registered();
            int capacity = (int) Math.max(taken / timed, 1);
            report("The node takes %d registrations a second.", capacity);
            Calls calls = new Calls(testbed, "call.xml", rate, seconds);
            Registrants.Tally flood = handsets.atRate(times * capacity, seconds + 1);
            Calls.Result result = calls.result();
            report("%d were begun, and ended so: %s.", flood.begun(), flood.byStatus());
            report(
                    "Of %d emergency calls, %d were lost and %d rang within 2 s; 99%% within %.0f ms, the last after %.0f ms.",
                    result.placed(),
                    result.lost(),
                    result.rangWithin(PROMPT),
                    result.percentile(0.99),
                    result.percentile(1));
            report("The node takes %d MiB.", node.mebibytes());
            return result.lost() == 0;
        }
    }
}

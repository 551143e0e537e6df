package org.mayday.ops.bench;

import java.io.IOException;
import java.time.Duration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Finds how much a node can serve, then sends it more, and calls 112 meanwhile. */
@Command(
        name = "flood",
        description = "Emergency calls during a flood of ordinary REGISTERs, forged requests or junk.",
        showDefaultValues = true)
final class FloodBench extends Benchmark {
    private static final int SUBSCRIBERS = 20_000;
    private static final int AT_ONCE = 100;
    private static final Duration PROMPT = Duration.ofSeconds(2);

    enum Kind {
        REGISTER,
        /** BYEs with a token that the node has not sealed. */
        FORGED,
        /** Noise, cut-off requests, and requests that get 400. Their measure is how many forged ones the node can answer. */
        JUNK
    }

    @Option(names = "--of", paramLabel = "KIND", description = "One of ${COMPLETION-CANDIDATES}.")
    Kind kind = Kind.REGISTER;

    @Option(names = "--times", description = "The flood, as a multiple of what the node can take.")
    int times = 3;

    @Option(names = "--rate", description = "Emergency calls a second.")
    int rate = 50;

    @Option(names = "--seconds", description = "How long the flood lasts.")
    int seconds = 60;

    @Option(names = "--warm", description = "Seconds of load before the node's capacity is taken.")
    int warm = 60;

    @Option(names = "--limit", description = "The node's registersPerSecond; 0 is none.")
    int limit;

    @Override
    boolean measure() throws IOException, InterruptedException {
        requirePositive(times, rate, seconds, warm, limit + 1);
        try (Testbed testbed = new Testbed()) {
            testbed.startPsap();
            testbed.limitRegistrations(limit);
            Child node = testbed.startMayday(1, SUBSCRIBERS);
            Calls.Result result = kind == Kind.REGISTER ? amidRegistrations(testbed) : amidForgeries(testbed);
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

    private Calls.Result amidRegistrations(Testbed testbed) throws IOException, InterruptedException {
        try (Registrants handsets = new Registrants(testbed.pcscf, SUBSCRIBERS)) {
            handsets.inTurn(AT_ONCE, Long.MAX_VALUE, Duration.ofSeconds(warm));
            long taken = handsets.inTurn(AT_ONCE, Long.MAX_VALUE, Duration.ofSeconds(timedSeconds()))
                    .registered();
            int capacity = limit > 0 ? limit : (int) Math.max(taken / timedSeconds(), 1);
            report("The node takes %d registrations a second.", capacity);
            Calls calls = new Calls(testbed, "call.xml", rate, seconds);
            Registrants.Tally flood = handsets.atRate(times * capacity, seconds + 1);
            report("%d were begun, and ended so: %s.", flood.begun(), flood.byStatus());
            report("%d registered in a second.", flood.registered() / (seconds + 1));
            return calls.result();
        }
    }

    private Calls.Result amidForgeries(Testbed testbed) throws IOException, InterruptedException {
        try (Forgeries sender = new Forgeries(testbed.pcscf)) {
            sender.inTurn(AT_ONCE, warm);
            int capacity = sender.inTurn(AT_ONCE, timedSeconds());
            report("The node answers %d forged requests a second.", capacity);
            Calls calls = new Calls(testbed, "call.xml", rate, seconds);
            long sent = sender.atRate(kind == Kind.FORGED, times * capacity, seconds + 1);
            report("The flood had %d datagrams a second, of %d that were wanted.", sent, times * capacity);
            return calls.result();
        }
    }

    private int timedSeconds() {
        return Math.max(warm / 6, 1);
    }
}

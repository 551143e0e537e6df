package org.mayday.ops.bench;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Raises the rate of calls for Kamailio and for Mayday in turns, until each has lost one. */
@Command(
        name = "rate",
        description = "The highest rate at which no call is lost, beside Kamailio's.",
        showDefaultValues = true)
final class RateBench extends Benchmark {
    @Option(names = "--from", description = "The first rate, in calls a second. Each next is a quarter higher.")
    int from = 500;

    @Option(names = "--to", description = "No higher rate is tried.")
    int to = 20_000;

    @Option(names = "--seconds", description = "How long each rate is held.")
    int seconds = 10;

    @Option(names = "--warm", description = "Seconds of calls at the first rate before Mayday is tried.")
    int warm = 30;

    @Mixin
    BenchNodeOptions node = new BenchNodeOptions();

    @Override
    boolean measure() throws IOException, InterruptedException {
        requirePositive(from, to, seconds, warm, node.cells);
        try (Kamailio kamailio = new Kamailio(false);
                Mayday mayday = new Mayday(node)) {
            report(
                    "Of its first calls, Mayday lost %d.",
                    mayday.place(from, warm).lost());
            report("%-10s%8s%7s%9s", "", "rate", "lost", "p99 ms");
            int theirs = 0;
            int ours = 0;
            int previous = 0;
            for (int rate = from; rate <= to && Math.max(theirs, ours) == previous; rate += Math.max(rate / 4, 1)) {
                theirs = theirs == previous && holds("Kamailio", kamailio, rate) ? rate : theirs;
                ours = ours == previous && holds("Mayday", mayday, rate) ? rate : ours;
                previous = rate;
            }
            report("Mayday held %d calls a second, and two Kamailio hops %d.", ours, theirs);
            return ours > 0;
        }
    }

    private boolean holds(String name, ProxyUnderTest proxy, int rate) throws IOException, InterruptedException {
        Calls.Result calls = proxy.place(rate, seconds);
        report("%-10s%8d%7d%9.0f", name, rate, calls.lost(), calls.percentile(0.99));
        return calls.lost() == 0;
    }
}

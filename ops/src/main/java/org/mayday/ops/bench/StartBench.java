package org.mayday.ops.bench;

import java.io.IOException;
import java.time.Duration;
import org.mayday.settings.NodeSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Starts a node again and again on tables that it has stored, and loads it from the moment that it is healthy. */
@Command(
        name = "start",
        description = "The time to a healthy node, and what it loses just then.",
        showDefaultValues = true)
final class StartBench extends Benchmark {
    @Option(names = "--cells", description = "Cell routes in the table.")
    int cells = 10;

    @Option(names = "--runs", description = "How often the node is restarted.")
    int runs = 5;

    @Option(names = "--rate", description = "Calls a second, once it is healthy.")
    int rate = 500;

    @Option(names = "--seconds", description = "How long they are placed.")
    int seconds = 10;

    private int lost;

    @Override
    boolean measure() throws IOException, InterruptedException {
        requirePositive(cells, runs, rate, seconds);
        try (Testbed testbed = new Testbed()) {
            testbed.startPsap();
            NodeSettings settings = testbed.settings(cells, 0);
            report("%-16s%12s%8s%7s%9s%7s", "", "healthy, s", "calls", "lost", "p99 ms", "MiB");
            secondsToHealthy("with the import", testbed, settings);
            double[] times = new double[runs];
            for (int run = 0; run < runs; run++) {
                times[run] = secondsToHealthy("restart", testbed, settings);
            }
            report("A restart takes %s s.", Spread.of(times));
            return lost == 0;
        }
    }

    private double secondsToHealthy(String title, Testbed testbed, NodeSettings settings)
            throws IOException, InterruptedException {
        long begun = System.nanoTime();
        Child node = testbed.startMayday(settings);
        double time = Duration.ofNanos(System.nanoTime() - begun).toMillis() / 1000.0;
        Calls.Result calls = new Calls(testbed, "call.xml", rate, seconds).result();
        report(
                "%-16s%12.2f%8d%7d%9.0f%7d",
                title, time, calls.placed(), calls.lost(), calls.percentile(0.99), node.mebibytes());
        lost += calls.lost();
        node.stop();
        return time;
    }
}

package org.mayday.ops.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The same calls through Kamailio and through Mayday, one after the other. */
@Command(
        name = "calls",
        description = "CPU, delay and memory for a steady rate of calls, beside Kamailio's.",
        showDefaultValues = true)
final class CallBench extends Benchmark {
    private static final int WARM_RATE = 300;

    enum Proxy {
        KAMAILIO,
        KAMAILIO_ONE_HOP,
        MAYDAY
    }

    @Option(names = "--rate", description = "Calls a second.")
    int rate = 500;

    @Option(names = "--seconds", description = "How long they are timed.")
    int seconds = 60;

    @Option(names = "--warm", description = "Seconds of calls before Mayday is timed.")
    int warm = 60;

    @Option(names = "--cells", description = "Cell routes in Mayday's table.")
    int cells = 100_000;

    @Option(names = "--only", paramLabel = "PROXY", description = "One of ${COMPLETION-CANDIDATES}.")
    @Nullable
    Proxy only;

    private final Map<Proxy, Double> millisPerCall = new EnumMap<>(Proxy.class);

    @Override
    boolean measure() throws IOException, InterruptedException {
        requirePositive(rate, seconds, warm, cells);
        report("%-18s%8s%7s%13s%9s%9s%7s", "", "calls", "lost", "CPU ms/call", "p50 ms", "p99 ms", "MiB");
        int lost = 0;
        for (Proxy proxy : only == null ? List.of(Proxy.values()) : List.of(only)) {
            lost = measure(proxy);
        }
        if (only == null) {
            double ours = millisPerCall.getOrDefault(Proxy.MAYDAY, Double.NaN);
            report(
                    "Mayday takes %.2f times the CPU of two Kamailio hops.",
                    ours / millisPerCall.getOrDefault(Proxy.KAMAILIO, Double.NaN));
        }
        return lost == 0;
    }

    /** Returns the number of calls lost. */
    private int measure(Proxy proxy) throws IOException, InterruptedException {
        try (Testbed testbed = new Testbed()) {
            testbed.startPsap();
            boolean ours = proxy == Proxy.MAYDAY;
            Child node = ours ? testbed.startMayday(cells, 0) : testbed.startKamailio(proxy == Proxy.KAMAILIO_ONE_HOP);
            new Calls(testbed, "call.xml", Math.min(rate, WARM_RATE), ours ? warm : 1).result();
            Duration before = node.cpu();
            Calls.Result calls = new Calls(testbed, "call.xml", rate, seconds).result();
            double cost = node.cpu().minus(before).toMillis() / (double) Math.max(calls.completed(), 1);
            millisPerCall.put(proxy, cost);
            report(
                    "%-18s%8d%7d%13.2f%9.0f%9.0f%7d",
                    proxy,
                    calls.placed(),
                    calls.lost(),
                    cost,
                    calls.percentile(0.5),
                    calls.percentile(0.99),
                    node.mebibytes());
            return calls.lost();
        }
    }
}

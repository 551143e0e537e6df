package org.mayday.ops.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mayday.ops.lab.LabPcrf;
import org.mayday.settings.NodeSettings;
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

    enum Feature {
        RX,
        PLACES
    }

    @Option(names = "--rate", description = "Calls a second.")
    int rate = 500;

    @Option(names = "--seconds", description = "How long they are timed.")
    int seconds = 60;

    @Option(names = "--warm", description = "Seconds of calls before Mayday is timed; 0 times a cold node.")
    int warm = 60;

    @Option(names = "--cells", description = "Cell routes in Mayday's table.")
    int cells = 100_000;

    @Option(names = "--only", paramLabel = "PROXY", description = "One of ${COMPLETION-CANDIDATES}.")
    @Nullable
    Proxy only;

    @Option(names = "--pairs", description = "How often the proxies take turns.")
    int pairs = 5;

    @Option(names = "--with", paramLabel = "FEATURE", split = ",", description = "Any of ${COMPLETION-CANDIDATES}.")
    Set<Feature> features = EnumSet.noneOf(Feature.class);

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A setting of the node, such as store.url.")
    Map<String, String> settings = new HashMap<>();

    private int lost;

    @Override
    boolean measure() throws IOException, InterruptedException {
        requirePositive(rate, seconds, cells, pairs, warm + 1);
        report("%-18s%8s%7s%13s%9s%9s%7s", "", "calls", "lost", "CPU ms/call", "p50 ms", "p99 ms", "MiB");
        if (only != null) {
            millisPerCall(only);
            return lost == 0;
        }
        millisPerCall(Proxy.KAMAILIO_ONE_HOP);
        // A machine's speed drifts, so only neighbouring runs are compared.
        double[] ratios = new double[pairs];
        for (int pair = 0; pair < pairs; pair++) {
            double theirs = millisPerCall(Proxy.KAMAILIO);
            ratios[pair] = millisPerCall(Proxy.MAYDAY) / theirs;
        }
        Arrays.sort(ratios);
        double median = (ratios[(pairs - 1) / 2] + ratios[pairs / 2]) / 2;
        report(
                "Mayday takes %.2f times the CPU of two Kamailio hops. That is the median of %d pairs, from %.2f to %.2f.",
                median, pairs, ratios[0], ratios[pairs - 1]);
        return lost == 0;
    }

    private double millisPerCall(Proxy proxy) throws IOException, InterruptedException {
        try (Testbed testbed = new Testbed();
                LabPcrf pcrf = new LabPcrf()) {
            testbed.startPsap();
            boolean ours = proxy == Proxy.MAYDAY;
            Child node = ours ? startMayday(testbed, pcrf) : testbed.startKamailio(proxy == Proxy.KAMAILIO_ONE_HOP);
            if (warm > 0) {
                new Calls(testbed, "call.xml", Math.min(rate, WARM_RATE), ours ? warm : 1).result();
            }
            Duration before = node.cpu();
            Calls.Result calls = new Calls(testbed, "call.xml", rate, seconds).result();
            double cost = node.cpu().minus(before).toMillis() / (double) Math.max(calls.completed(), 1);
            report(
                    "%-18s%8d%7d%13.2f%9.0f%9.0f%7d",
                    proxy,
                    calls.placed(),
                    calls.lost(),
                    cost,
                    calls.percentile(0.5),
                    calls.percentile(0.99),
                    node.mebibytes());
            lost += ours || only != null ? calls.lost() : 0;
            return cost;
        }
    }

    private Child startMayday(Testbed testbed, LabPcrf pcrf) throws IOException, InterruptedException {
        if (features.contains(Feature.PLACES)) {
            testbed.sendPlaces();
        }
        NodeSettings chosen = testbed.settings(cells, 0).with(settings);
        if (!features.contains(Feature.RX)) {
            return testbed.startMayday(chosen);
        }
        Child node =
                testbed.startMayday(chosen.with(Map.of("rx.peers", pcrf.peer().toString())));
        pcrf.awaitConnection();
        return node;
    }
}

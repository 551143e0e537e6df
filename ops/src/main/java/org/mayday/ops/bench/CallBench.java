package org.mayday.ops.bench;

import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The same load through Kamailio and through Mayday, in turns. */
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

    @Option(names = "--seconds", description = "How long each turn is.")
    int seconds = 60;

    @Option(
            names = "--warm",
            description = "Seconds of calls before Mayday is timed; 0 times a node that has just started.")
    int warm = 60;

    @Option(names = "--only", paramLabel = "PROXY", description = "One of ${COMPLETION-CANDIDATES}.")
    @Nullable
    Proxy only;

    @Option(names = "--pairs", description = "How often the proxies take turns.")
    int pairs = 5;

    @Mixin
    BenchNodeOptions node = new BenchNodeOptions();

    private int lost;

    @Override
    boolean measure() throws IOException, InterruptedException {
        requirePositive(rate, seconds, node.cells, pairs, warm + 1);
        report("%-18s%8s%7s%13s%9s%9s%7s", "", "calls", "lost", "CPU ms/call", "p50 ms", "p99 ms", "MiB");
        Proxy first = only == null ? Proxy.KAMAILIO_ONE_HOP : only;
        try (ProxyUnderTest proxy = start(first)) {
            millisPerCall(first, proxy);
        }
        if (only == null) {
            compare();
        }
        return lost == 0;
    }

    /** A machine's speed drifts within a minute, so only neighbouring turns are compared. */
    private void compare() throws IOException, InterruptedException {
        double[] ratios = new double[pairs];
        double[] costs = new double[pairs];
        try (ProxyUnderTest kamailio = start(Proxy.KAMAILIO);
                ProxyUnderTest mayday = start(Proxy.MAYDAY)) {
            for (int pair = 0; pair < pairs; pair++) {
                double theirs = millisPerCall(Proxy.KAMAILIO, kamailio);
                costs[pair] = millisPerCall(Proxy.MAYDAY, mayday);
                ratios[pair] = costs[pair] / theirs;
            }
        }
        Spread ratio = Spread.of(ratios);
        report("Mayday takes %s ms a call.", Spread.of(costs));
        report(
                "Mayday takes %.2f times the CPU of two Kamailio hops. That is the median of %d pairs, from %.2f to %.2f.",
                ratio.median(), pairs, ratio.least(), ratio.most());
    }

    private ProxyUnderTest start(Proxy kind) throws IOException, InterruptedException {
        boolean ours = kind == Proxy.MAYDAY;
        ProxyUnderTest proxy = ours ? new Mayday(node) : new Kamailio(kind == Proxy.KAMAILIO_ONE_HOP);
        if (warm > 0) {
            proxy.place(Math.min(rate, WARM_RATE), ours ? warm : 1);
        }
        return proxy;
    }

    private double millisPerCall(Proxy kind, ProxyUnderTest proxy) throws IOException, InterruptedException {
        Duration before = proxy.process().cpu();
        Calls.Result calls = proxy.place(rate, seconds);
        double cost = proxy.process().cpu().minus(before).toMillis() / (double) Math.max(calls.completed(), 1);
        report(
                "%-18s%8d%7d%13.2f%9.0f%9.0f%7d",
                kind,
                calls.placed(),
                calls.lost(),
                cost,
                calls.percentile(0.5),
                calls.percentile(0.99),
                proxy.process().mebibytes());
        lost += kind == Proxy.MAYDAY || only != null ? calls.lost() : 0;
        return cost;
    }
}

package org.mayday.ops.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javax.slee.facilities.TraceLevel;
import org.mayday.container.routing.Census;
import org.mayday.ims.IpLiteral;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.core.LabPcf;
import org.mayday.ops.node.Node;
import org.mayday.ops.node.StartException;
import org.mayday.settings.NodeSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Mixed calls on a lossy network, and what the node holds before and after. It runs in this JVM, to be counted. */
@Command(
        name = "soak",
        description = "Whether long use, with lost packets, CANCELs and missing BYEs, leaves anything behind.",
        showDefaultValues = true)
final class Soak extends Benchmark {
    private record Holdings(Census slee, int sessionsAtPeers, int threads, long descriptors, long heapMebibytes) {
        boolean exceed(Holdings before) {
            return slee.activities() > before.slee.activities()
                    || slee.entities() > before.slee.entities()
                    || slee.timers() > before.slee.timers()
                    || sessionsAtPeers > before.sessionsAtPeers
                    || descriptors > before.descriptors
                    || threads > before.threads
                    || heapMebibytes > before.heapMebibytes + CACHE_MEBIBYTES;
        }
    }

    /** What the traces and the database's page cache may take. */
    private static final int CACHE_MEBIBYTES = 8;
    /** Longer than Timer C and the 32 s after it, and than the session interval. */
    private static final Duration SETTLING = Duration.ofMinutes(4);

    private static final int SESSION_SECONDS = 90;
    private static final int WARM_SECONDS = 15;

    @Option(names = "--minutes", description = "How long calls are placed.")
    int minutes = 60;

    @Option(
            names = "--rate",
            description = "Calls a second of each kind: ended, cancelled, left without BYE, by AKA, and over TLS.")
    int rate = 10;

    @Option(names = "--with", paramLabel = "FEATURE", split = ",", description = "Any of ${COMPLETION-CANDIDATES}.")
    Set<NodeFeature> features = EnumSet.complementOf(EnumSet.of(NodeFeature.IPSEC));

    @Option(names = "--lost", description = "The percentage of packets that the handsets and the PSAP lose.")
    int lost = 3;

    @Override
    boolean measure() throws IOException, InterruptedException, StartException {
        requirePositive(minutes, rate, lost);
        try (Testbed testbed = new Testbed();
                FeaturePeers peers = new FeaturePeers(testbed);
                LabPcf pcf = new LabPcf();
                PrintStream log =
                        new PrintStream(testbed.newFolder().resolve("log").toFile(), UTF_8);
                Node node = Node.start(settings(testbed, peers, pcf), TraceLevel.INFO, log)) {
            testbed.startPsap("-lost", lost);
            peers.awaitConnections();
            // Threads and lasting activities are made on first use.
            place(testbed, peers, WARM_SECONDS);
            Holdings before = settled(node, peers);
            report("Before: %s", before);
            place(testbed, peers, minutes * 60).forEach(this::reportCalls);
            report("At the last call: %s", count(node, peers));
            Holdings after = settled(node, peers);
            report("After: %s", after);
            return !after.exceed(before);
        }
    }

    /** Probes would be counted while they are under way. */
    private NodeSettings settings(Testbed testbed, FeaturePeers peers, LabPcf pcf)
            throws IOException, InterruptedException {
        testbed.askForRefreshes(SESSION_SECONDS);
        return peers.start(features, 1)
                .with(Map.of(
                        "sip.probeSeconds", "9999",
                        "n5.bsf", pcf.url(),
                        "n5.listen", IpLiteral.withPort(FreePorts.next()),
                        "held.listen", IpLiteral.withPort(FreePorts.next())));
    }

    private Map<String, Calls.Result> place(Testbed testbed, FeaturePeers peers, int seconds)
            throws IOException, InterruptedException {
        Calls ended = new Calls(testbed, "timed-call.xml", rate, seconds, "-lost", lost);
        Calls cancelled = new Calls(testbed, "cancelled-call.xml", rate, seconds, "-lost", lost);
        Calls left = new Calls(testbed, "timed-call.xml", rate, seconds, "-lost", lost, "-set", "silent", "true");
        for (Handsets each : peers.handsets()) {
            each.begin(rate, seconds);
        }
        Map<String, Calls.Result> results = new TreeMap<>(
                Map.of("ended", ended.result(), "cancelled", cancelled.result(), "without BYE", left.result()));
        for (Handsets each : peers.handsets()) {
            results.put("registered with " + each.feature, each.result());
        }
        return results;
    }

    private void reportCalls(String kind, Calls.Result calls) {
        report("Calls %s: %d, of which %d went as scripted.", kind, calls.placed(), calls.completed());
    }

    private static Holdings settled(Node node, FeaturePeers peers) throws IOException {
        long end = System.nanoTime() + SETTLING.toNanos();
        while (end - System.nanoTime() > 0) {
            LockSupport.parkNanos(end - System.nanoTime());
        }
        return count(node, peers);
    }

    private static Holdings count(Node node, FeaturePeers peers) throws IOException {
        peers.forgetRequests();
        ManagementFactory.getMemoryMXBean().gc();
        long heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
        // The JVM's threads that wait for SIPp are not the node's.
        long threads = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !thread.getName().startsWith("process reaper"))
                .count();
        try (Stream<Path> descriptors = Files.list(Path.of("/proc/self/fd"))) {
            return new Holdings(node.census(), peers.sessions(), (int) threads, descriptors.count(), heap >> 20);
        }
    }
}

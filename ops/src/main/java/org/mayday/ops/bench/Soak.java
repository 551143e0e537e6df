package org.mayday.ops.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import javax.slee.facilities.TraceLevel;
import org.mayday.container.routing.Census;
import org.mayday.ops.lab.LabPcrf;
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
    private record Holdings(Census slee, int rxSessions, int threads, long heapMebibytes) {
        boolean exceed(Holdings before) {
            return slee.activities() > before.slee.activities()
                    || slee.entities() > before.slee.entities()
                    || slee.timers() > before.slee.timers()
                    || rxSessions > before.rxSessions
                    || threads > before.threads
                    || heapMebibytes > before.heapMebibytes + CACHE_MEBIBYTES;
        }
    }

    /** What the database's page cache may take. */
    private static final int CACHE_MEBIBYTES = 32;
    /** Longer than Timer C and the 32 s after it, and than the session interval. */
    private static final Duration SETTLING = Duration.ofMinutes(4);

    private static final int SESSION_SECONDS = 90;
    private static final int WARM_SECONDS = 5;

    @Option(names = "--minutes", description = "How long calls are placed.")
    int minutes = 30;

    @Option(names = "--rate", description = "Calls a second of each kind: ended, cancelled, and left without BYE.")
    int rate = 20;

    @Option(names = "--lost", description = "The percentage of packets that the handsets and the PSAP lose.")
    int lost = 3;

    @Override
    boolean measure() throws IOException, InterruptedException, StartException {
        requirePositive(minutes, rate, lost);
        try (Testbed testbed = new Testbed();
                LabPcrf pcrf = new LabPcrf();
                PrintStream log =
                        new PrintStream(testbed.newFolder().resolve("log").toFile(), UTF_8);
                Node node = Node.start(settings(testbed, pcrf), TraceLevel.INFO, log)) {
            testbed.startPsap("-lost", lost);
            pcrf.awaitConnection();
            // Threads and lasting activities are made on first use.
            place(testbed, WARM_SECONDS);
            Holdings before = settled(node, pcrf);
            report("Before: %s", before);
            place(testbed, minutes * 60).forEach(this::reportCalls);
            report("At the last call: %s", count(node, pcrf));
            Holdings after = settled(node, pcrf);
            report("After: %s", after);
            return !after.exceed(before);
        }
    }

    /** Probes would be counted while they are under way. */
    private static NodeSettings settings(Testbed testbed, LabPcrf pcrf) throws IOException {
        testbed.askForRefreshes(SESSION_SECONDS);
        return testbed.settings(1, 0).with(Map.of("rx.peers", pcrf.peer().toString(), "sip.probeSeconds", "9999"));
    }

    private Map<String, Calls.Result> place(Testbed testbed, int seconds) throws IOException, InterruptedException {
        Calls ended = new Calls(testbed, "timed-call.xml", rate, seconds, "-lost", lost);
        Calls cancelled = new Calls(testbed, "cancelled-call.xml", rate, seconds, "-lost", lost);
        Calls left = new Calls(testbed, "timed-call.xml", rate, seconds, "-lost", lost, "-set", "silent", "true");
        return new TreeMap<>(
                Map.of("ended", ended.result(), "cancelled", cancelled.result(), "without BYE", left.result()));
    }

    private void reportCalls(String kind, Calls.Result calls) {
        report("Calls %s: %d, of which %d went as scripted.", kind, calls.placed(), calls.completed());
    }

    private static Holdings settled(Node node, LabPcrf pcrf) {
        long end = System.nanoTime() + SETTLING.toNanos();
        while (end - System.nanoTime() > 0) {
            LockSupport.parkNanos(end - System.nanoTime());
        }
        return count(node, pcrf);
    }

    private static Holdings count(Node node, LabPcrf pcrf) {
        pcrf.reset();
        ManagementFactory.getMemoryMXBean().gc();
        long heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
        // The JVM's threads that wait for SIPp are not the node's.
        long threads = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !thread.getName().startsWith("process reaper"))
                .count();
        return new Holdings(node.census(), pcrf.sessions().size(), (int) threads, heap >> 20);
    }
}

package org.mayday.ops.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.mayday.ims.IpLiteral;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.media.LabRelay;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The same calls without a media relay and through rtpengine. They carry no audio. */
@Command(
        name = "relay",
        description = "What rtpengine adds to the time to ringing, and whether it keeps any session.",
        showDefaultValues = true)
final class RelayBench extends Benchmark {
    @Option(names = "--rate", description = "Calls a second.")
    int rate = 100;

    @Option(names = "--seconds", description = "How long they are timed.")
    int seconds = 100;

    @Option(names = "--warm", description = "Seconds of calls before they are timed.")
    int warm = 30;

    @Override
    boolean measure() throws IOException, InterruptedException {
        requirePositive(rate, seconds, warm);
        report("%-18s%8s%7s%13s%9s%9s", "", "calls", "lost", "CPU ms/call", "p50 ms", "p99 ms");
        boolean complete;
        try (Testbed testbed = new Testbed()) {
            complete = place(testbed, "without a relay", Map.of());
        }
        try (Testbed testbed = new Testbed()) {
            LabRelay relay = new LabRelay(FreePorts.next());
            Child rtpengine = testbed.start(testbed.newFolder(), relay.command("127.0.0.1"));
            rtpengine.awaitReady(() -> relay.sessions().isEmpty());
            complete &=
                    place(testbed, "through rtpengine", Map.of("media.relays", IpLiteral.withPort(relay.control())));
            int left = relay.sessions().size();
            report(
                    "rtpengine took %.2f ms of CPU a call, and lists %d sessions.",
                    rtpengine.cpu().toMillis() / (double) (rate * (warm + seconds)), left);
            return complete && left == 0;
        }
    }

    private boolean place(Testbed testbed, String title, Map<String, String> settings)
            throws IOException, InterruptedException {
        testbed.startPsap();
        Child node = testbed.startMayday(testbed.settings(1, 0).with(settings));
        new Calls(testbed, "call.xml", rate, warm).result();
        Duration before = node.cpu();
        Calls.Result calls = new Calls(testbed, "call.xml", rate, seconds).result();
        double cost = node.cpu().minus(before).toMillis() / (double) Math.max(calls.completed(), 1);
        report(
                "%-18s%8d%7d%13.2f%9.0f%9.0f",
                title, calls.placed(), calls.lost(), cost, calls.percentile(0.5), calls.percentile(0.99));
        return calls.lost() == 0;
    }
}

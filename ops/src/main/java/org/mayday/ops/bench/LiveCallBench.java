package org.mayday.ops.bench;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The heap after calls that have ended, and after as many that go on. What a node keeps for a while is in both. */
@Command(name = "live", description = "The heap that a call in progress holds.", showDefaultValues = true)
final class LiveCallBench extends Benchmark {
    @Option(names = "--rate", description = "Calls a second.")
    int rate = 300;

    @Option(names = "--seconds", description = "How long they are placed. An answered request is remembered for 32 s.")
    int seconds = 35;

    @Override
    boolean measure() throws IOException, InterruptedException {
        requirePositive(rate, seconds);
        try (Testbed testbed = new Testbed()) {
            testbed.startPsap();
            Child node = testbed.startMayday(1, 0);
            Calls.Result ended = new Calls(testbed, "timed-call.xml", rate, seconds).result();
            long before = testbed.liveHeap(node);
            Calls.Result live = new Calls(testbed, "timed-call.xml", rate, seconds, "-set", "silent", "true").result();
            long added = testbed.liveHeap(node) - before;
            report("Each of %d live calls holds %d bytes.", live.completed(), added / Math.max(live.completed(), 1));
            return ended.lost() + live.lost() == 0;
        }
    }
}

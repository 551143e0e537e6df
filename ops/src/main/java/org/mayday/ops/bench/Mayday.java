package org.mayday.ops.bench;

import java.io.IOException;
import java.util.Optional;
import org.mayday.settings.NodeSettings;

/** A node in a process of its own, with the peers of its features. */
final class Mayday implements ProxyUnderTest {
    private final Testbed testbed = new Testbed();
    private final FeaturePeers peers = new FeaturePeers(testbed);
    private final Child process;
    private final Optional<Handsets> handsets;

    Mayday(BenchNodeOptions options) throws IOException, InterruptedException {
        try {
            testbed.startPsap();
            NodeSettings settings = peers.start(options.features, options.cells).with(options.settings);
            process = options.restcomm == null
                    ? testbed.startMayday(settings)
                    : testbed.startRestcomm(options.restcomm, settings);
            peers.awaitConnections();
            handsets = peers.handsets().stream().findFirst();
        } catch (IOException | InterruptedException | RuntimeException failure) {
            close();
            throw failure;
        }
    }

    @Override
    public Child process() {
        return process;
    }

    @Override
    public Calls.Result place(int rate, int seconds) throws IOException, InterruptedException {
        if (handsets.isEmpty()) {
            return new Calls(testbed, "call.xml", rate, seconds).result();
        }
        handsets.get().begin(rate, seconds);
        return handsets.get().result();
    }

    @Override
    public void close() {
        testbed.close();
        peers.close();
    }
}

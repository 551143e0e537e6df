package org.mayday.ops.bench;

import java.io.IOException;

/** The proxy that Mayday is compared with. It always takes the plain call. */
final class Kamailio implements ProxyUnderTest {
    private final Testbed testbed = new Testbed();
    private final Child process;

    Kamailio(boolean oneHop) throws IOException, InterruptedException {
        try {
            testbed.startPsap();
            process = testbed.startKamailio(oneHop);
        } catch (IOException | InterruptedException failure) {
            testbed.close();
            throw failure;
        }
    }

    @Override
    public Child process() {
        return process;
    }

    @Override
    public Calls.Result place(int rate, int seconds) throws IOException, InterruptedException {
        return new Calls(testbed, "call.xml", rate, seconds).result();
    }

    @Override
    public void close() {
        testbed.close();
    }
}

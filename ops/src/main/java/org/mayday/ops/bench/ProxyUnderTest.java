package org.mayday.ops.bench;

import java.io.IOException;

/** Mayday or Kamailio, with the callers that suit it. Closing it clears its testbed. */
interface ProxyUnderTest extends AutoCloseable {
    Child process();

    Calls.Result place(int rate, int seconds) throws IOException, InterruptedException;

    @Override
    void close();
}

package org.mayday.tests.sip.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;
import static org.awaitility.Awaitility.await;

import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mayday.tests.support.FlowTest;

/** A node that cannot hear one of its ports says so. */
class DeadReaderTest extends FlowTest {
    @Test
    void healthIs503AndNamesTheListener() {
        List<Thread> readers = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("mayday-sip-udp-" + node.ecscf.getPort()))
                .toList();
        assumeThat(readers).as("only the embedded SLEE runs in this JVM").isNotEmpty();
        readers.forEach(Thread::interrupt);
        await().dontCatchUncaughtExceptions().untilAsserted(() -> {
            HttpResponse<String> health = node.get("/health");
            assertThat(health.statusCode()).isEqualTo(503);
            assertThat(health.body()).contains("UDP reader", ":" + node.ecscf.getPort());
        });
    }
}

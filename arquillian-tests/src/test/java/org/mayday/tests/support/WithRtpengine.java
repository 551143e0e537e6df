package org.mayday.tests.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.mayday.ims.IpLiteral;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.media.LabRelay;

/** Gives a test class's node a real rtpengine, which must hold no session after each test. Register it in a static field. */
public final class WithRtpengine implements BeforeAllCallback, AfterEachCallback, AfterAllCallback {
    public final LabRelay relay = new LabRelay(FreePorts.next());
    private Program program;

    public WithRtpengine() {
        NodeUnderTest.NEXT_SETTINGS.put("media.relays", IpLiteral.withPort(relay.control()));
        NodeUnderTest.NEXT_SETTINGS.put("media.waitMillis", "9000");
    }

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        List<String> command = NodeUnderTest.hasIpv6() ? relay.command("127.0.0.1", "::1") : relay.command("127.0.0.1");
        program = new Program(Path.of("target"), command.toArray());
        awaitSessions(0);
    }

    public void awaitSessions(int count) {
        await().atMost(Duration.ofSeconds(20))
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(relay.sessions()).hasSize(count));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        awaitSessions(0);
    }

    @Override
    public void afterAll(ExtensionContext context) {
        program.close();
    }
}

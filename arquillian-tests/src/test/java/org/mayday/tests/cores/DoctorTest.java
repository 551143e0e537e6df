package org.mayday.tests.cores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ims.IpLiteral;
import org.mayday.ops.Main;
import org.mayday.ops.lab.FreePorts;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.NodeUnderTest;

/** {@code mayday doctor} at a node with a wrong realm, and an info API, a relay and a PSAP that are not there. */
class DoctorTest extends FlowTest {
    private static final String NOBODY = IpLiteral.withPort(FreePorts.next());

    /** In a static field, which JUnit reads before the deployment. */
    @RegisterExtension
    static final Extension MISTAKES = withMistakes();

    private static Extension withMistakes() {
        NodeUnderTest.NEXT_SETTINGS.putAll(
                Map.of("rx.realm", "elsewhere.example", "open5gs.smf", "http://" + NOBODY, "media.relays", NOBODY));
        return new Extension() {};
    }

    @Test
    void itNamesEachMistakeAndWhatToChange(@TempDir Path folder) throws IOException {
        psaps(north.uri(), "sip:" + NOBODY + ";transport=tcp", national.uri());
        Path token = Files.writeString(folder.resolve("token"), NodeUnderTest.TOKEN);
        await().atMost(Duration.ofSeconds(60))
                .pollInterval(Duration.ofSeconds(1))
                .untilAsserted(() -> {
                    StringWriter output = new StringWriter();
                    int exit = Main.commandLine()
                            .setOut(new PrintWriter(output))
                            .execute(
                                    "doctor",
                                    "--url",
                                    "http://" + IpLiteral.withPort(node.admin),
                                    "--token-file",
                                    token.toString());
                    assertThat(output.toString())
                            .startsWith("problem ")
                            .contains(
                                    "its realm is lab.example, but requests go to elsewhere.example",
                                    "set rx.realm=lab.example")
                            .contains(
                                    "the SMF http://" + NOBODY + " cannot be reached",
                                    "open5gs.smf, which is its metrics.server")
                            .contains(
                                    "the relay " + NOBODY + " did not answer",
                                    "sip:" + NOBODY + ";transport=tcp does not answer OPTIONS")
                            .contains("the psap north answers", "the pcrf pcrf.lab.example answers")
                            .containsPattern("ok +tls.certificate: the certificate CN=\\S+ holds until");
                    assertThat(exit).isEqualTo(1);
                });
    }
}

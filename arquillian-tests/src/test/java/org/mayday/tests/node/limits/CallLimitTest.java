package org.mayday.tests.node.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ops.lab.LabHandset;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.NodeFixture;
import org.mayday.tests.support.NodeProcess;

/** Calls that are never ended do not fill the heap. */
class CallLimitTest {
    /** It makes a call count as fifteen, so that some hundred reach the limit. */
    private static final String PADDING = "x".repeat(58_000);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theOldestAreForgottenAndGoOn(boolean pcscfAlone) throws IOException {
        try (NodeFixture fixture = new NodeFixture(null);
                NodeProcess node = new NodeProcess(folder.resolve("node"), settings(fixture, pcscfAlone))) {
            node.start();
            node.awaitHealthy();
            LabHandset ue = fixture.handset(node.pcscf);
            FlowTest.Call oldest = FlowTest.answered(fixture.psap, ue, ue.send(ue.invite(FlowTest.SOS, 1)));
            long limit = gauge(node, "mayday_live_calls_limit");
            for (int call = 0; call < limit / 15 + 20; call++) {
                FlowTest.answered(
                        fixture.psap, ue, ue.send(ue.invite(FlowTest.SOS, 1).with(HeaderName.WARNING, PADDING)));
            }

            assertThat(node.get("/api/alarms")).contains("calls.full").doesNotContain("mayday.internal");
            assertThat(gauge(node, "mayday_live_calls")).isBetween(limit / 16, limit / 15);
            assertThat(ue.finalResponse(ue.send(ue.register(false))).status()).isEqualTo(503);
            fixture.hangUp(oldest, ue, true);
            FlowTest.Call newest = FlowTest.answered(fixture.psap, ue, ue.send(ue.invite(FlowTest.SOS, 1)));
            fixture.hangUp(newest, ue, true);
            await().until(() ->
                    node.get("/api/calls?callId=" + newest.invite().callId()).contains("hung up"));
            assertThat(node.get("/api/calls?callId=" + oldest.invite().callId()))
                    .contains("\"endMillis\":null");
        }
    }

    private Map<String, String> settings(NodeFixture fixture, boolean pcscfAlone) throws IOException {
        String tables = fixture.tablesIn(folder);
        if (!pcscfAlone) {
            return Map.of("profiles.dir", tables);
        }
        Files.writeString(Path.of(tables, "next-hops.csv"), "name,role,uri\nother,ecscf," + fixture.psap.uri() + "\n");
        return Map.of("profiles.dir", tables, "ecscf.listen", "off", "scscf.listen", "off");
    }

    private static long gauge(NodeProcess node, String name) {
        String line = node.get("/metrics")
                .lines()
                .filter(each -> each.startsWith(name + " "))
                .findFirst()
                .orElseThrow();
        return (long) Double.parseDouble(line.substring(name.length()));
    }
}

package org.mayday.tests.node.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.LabPcrf;
import org.mayday.ra.records.type.CallRecord;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.NodeFixture;
import org.mayday.tests.support.NodeProcess;

/** A node that starts with its tables and its PCRF in place. */
class FreshNodeTest {
    @TempDir
    Path folder;

    @Test
    void itWarmsUpBeforeItIsHealthyAndNobodyNotices() throws IOException {
        try (NodeFixture site = new NodeFixture(null);
                LabPcrf pcrf = new LabPcrf();
                NodeProcess node = new NodeProcess(
                        folder,
                        Map.of(
                                "profiles.dir",
                                site.tablesIn(folder),
                                "rx.peers",
                                pcrf.peer().toString(),
                                "warmUp.seconds",
                                "3"))) {
            List<SipMessage<?>> atPsap = new CopyOnWriteArrayList<>();
            site.psap.tap((message, sent) -> atPsap.add(message));
            node.start();
            node.awaitHealthy();

            assertThat(node.program().output()).contains("Warmed up with").doesNotContain(CallRecord.CHECK_PREFIX);
            assertThat(atPsap).allMatch(message -> message.is("OPTIONS"));
            assertThat(pcrf.requests()).isEmpty();
            assertThat(node.get("/metrics")).contains("mayday_").doesNotContain("warm-up", "test.sos");
            assertThat(node.get("/api/alarms")).doesNotContain("warm-up");

            LabHandset ue = site.handset(node.pcscf);
            FlowTest.Call call = FlowTest.answered(site.psap, ue, ue.send(ue.invite(FlowTest.SOS, 1)));
            node.awaitRecordOf(call.invite());
            assertThat(node.get("/api/calls")).doesNotContain(CallRecord.CHECK_PREFIX);
        }
    }

    @Test
    void theWarmUpCanBeTurnedOff() throws IOException {
        try (NodeFixture site = new NodeFixture(null);
                NodeProcess node =
                        new NodeProcess(folder, Map.of("profiles.dir", site.tablesIn(folder), "warmUp.seconds", "0"))) {
            node.start();
            node.awaitHealthy();

            assertThat(node.program().output()).doesNotContain("Warmed up");
        }
    }
}

package org.mayday.tests.node.watching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ops.lab.LabHandset;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.NodeFixture;
import org.mayday.tests.support.NodeProcess;
import org.mayday.tests.support.Webhook;

/** Notifications that wait survive the node. */
class WaitingNoticesTest {
    @Test
    void aReceiverThatWasAwayHearsOfACallFromBeforeARestart(@TempDir Path folder) throws Exception {
        try (Webhook hook = new Webhook();
                NodeFixture fixture = new NodeFixture(null);
                NodeProcess node = new NodeProcess(folder, Map.of("profiles.dir", fixture.tablesIn(folder)))) {
            Files.writeString(
                    folder.resolve("tables/notifications.csv"),
                    "name,uri,events\ndesk," + hook.url() + ",call.started\n");
            hook.status = 503;
            node.start();
            node.awaitHealthy();
            LabHandset ue = fixture.handset(node.pcscf);
            SipRequest invite = FlowTest.answered(fixture.psap, ue, ue.send(ue.invite(FlowTest.SOS, 1)))
                    .invite();
            await().until(() -> hook.posts.size() >= 3);
            node.program().kill();

            hook.status = 204;
            node.start();
            assertThat(hook.taken("call.started", invite.callId()).body())
                    .isEqualTo(hook.posts.get(0).body());
        }
    }
}

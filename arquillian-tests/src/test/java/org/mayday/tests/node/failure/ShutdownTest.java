package org.mayday.tests.node.failure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.LabPcrf;
import org.mayday.ops.lab.SipPeer;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.NodeFixture;
import org.mayday.tests.support.NodeProcess;

/** SIGTERM, to a node in a process of its own. */
class ShutdownTest {
    @TempDir
    Path folder;

    @Test
    void ringingCallsMayBeAnsweredAndEveryRecordStaysTrue() throws IOException, InterruptedException {
        try (NodeFixture fixture = new NodeFixture(null);
                LabPcrf pcrf = new LabPcrf();
                NodeProcess node = new NodeProcess(
                        folder.resolve("node"),
                        Map.of(
                                "profiles.dir",
                                fixture.tablesIn(folder),
                                "rx.peers",
                                pcrf.peer().toString(),
                                "shutdown.drainSeconds",
                                "4"))) {
            node.start();
            node.awaitHealthy();
            pcrf.awaitConnection();
            SipPeer psap = fixture.psap;
            LabHandset ue = fixture.handset(node.pcscf);
            FlowTest.Call talking = FlowTest.answered(psap, ue, ue.send(ue.invite(FlowTest.SOS, 1)));
            SipRequest answered = ue.send(ue.invite(FlowTest.SOS, 1));
            SipRequest atPsap = ringing(psap, ue, answered);
            SipRequest unanswered = ue.send(ue.invite(FlowTest.SOS, 1));
            ringing(psap, ue, unanswered);

            ProcessHandle.of(node.program().pid()).orElseThrow().destroy();
            await().until(() -> node.get("/health").contains("the node is stopping"));
            assertThat(ue.finalResponse(ue.send(ue.invite(FlowTest.SOS, 1))).status())
                    .isEqualTo(503);
            psap.reply(atPsap, Status.OK);
            assertThat(ue.finalResponse(answered).status()).isEqualTo(200);
            assertThat(ue.finalResponse(unanswered).status()).isEqualTo(503);
            psap.expect("CANCEL", unanswered);
            node.program().awaitEnd(Duration.ofSeconds(30));
            assertThat(pcrf.sessions())
                    .as("the answered calls keep their bearers")
                    .hasSize(2);

            node.start();
            node.awaitHealthy();
            for (SipRequest call : List.of(talking.invite(), answered)) {
                assertThat(node.get("/api/calls?callId=" + call.callId()))
                        .contains("\"outcome\":\"answered\"", "\"endMillis\":null");
            }
            assertThat(node.get("/api/calls?callId=" + unanswered.callId())).contains("\"status\":503");
            fixture.hangUp(talking, ue, true);
        }
    }

    private static SipRequest ringing(SipPeer psap, SipPeer caller, SipRequest invite) {
        SipRequest received = psap.expect("INVITE", invite);
        psap.reply(received, Status.RINGING);
        caller.response(invite, Status.RINGING);
        return received;
    }
}

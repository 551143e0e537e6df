package org.mayday.tests.speech;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mayday.ims.IpLiteral;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.SipPeer;
import org.mayday.sbb.pipeline.Call;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.NodeUnderTest;

/** A relay that is away costs no call. */
class SilentRelayTest extends FlowTest {
    private static final String RELAY = IpLiteral.withPort(FreePorts.next());

    /** In a static field, which JUnit reads before the deployment. */
    @RegisterExtension
    static final Extension SILENT = withSilentRelay();

    private static Extension withSilentRelay() {
        NodeUnderTest.NEXT_SETTINGS.put("media.relays", RELAY);
        return new Extension() {};
    }

    @Test
    void theSdpGoesOnAsItCameAndTheRecordAndAnAlarmSayWhy() {
        LabHandset ue = handset();
        Call call = answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL)));
        assertThat(List.of(bodyOf(call.invite()), bodyOf(call.answer()))).containsOnly(SipPeer.SDP);
        await().untilAsserted(() -> assertThat(
                        node.get("/api/calls?callId=" + call.invite().callId()).body())
                .contains("the relay " + RELAY + " did not answer within 300 ms"));
        await().untilAsserted(
                        () -> assertThat(node.get("/api/alarms").body()).contains("media.relay-down", "listen-ng"));
        assertThat(node.get("/metrics").body()).containsPattern("mayday_peer_up\\{.*kind=\"relay\".*} 0");
    }
}

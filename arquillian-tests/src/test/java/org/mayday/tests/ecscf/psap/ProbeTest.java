package org.mayday.tests.ecscf.psap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.SipPeer;
import org.mayday.tests.support.FlowTest;

/** A PSAP that does not answer OPTIONS is tried last, until it answers again. */
class ProbeTest extends FlowTest {
    /** Whom the node tried first. Each PSAP that is tried refuses, so the call ends. */
    private SipPeer firstTried() {
        LabHandset ue = handset();
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL));
        List<SipPeer> tried = new ArrayList<>();
        await().pollDelay(Duration.ZERO).until(() -> {
            for (SipPeer psap : List.of(north, national)) {
                psap.poll("INVITE").ifPresent(received -> {
                    tried.add(psap);
                    psap.reply(received, Status.BUSY_HERE);
                });
            }
            return tried.size() == 2;
        });
        assertThat(ue.finalResponse(invite).status()).isEqualTo(486);
        return tried.get(0);
    }

    @Test
    void silenceDemotesAPsapAndRefusalsDoNot() {
        assertThat(List.of(firstTried(), firstTried())).containsOnly(north);
        north.ignoreProbes(true);
        await().atMost(Duration.ofSeconds(60))
                .pollInterval(Duration.ofMillis(500))
                .until(() -> firstTried().equals(national));
        north.ignoreProbes(false);
        await().atMost(Duration.ofSeconds(60))
                .pollInterval(Duration.ofMillis(500))
                .until(() -> firstTried().equals(north));
    }
}

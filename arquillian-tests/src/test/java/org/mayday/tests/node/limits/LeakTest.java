package org.mayday.tests.node.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mayday.container.arquillian.TestSlee;
import org.mayday.container.routing.Census;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.LabHandset;
import org.mayday.sbb.pipeline.Call;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.NodeUnderTest;

/** However a call ends, the SLEE keeps nothing of it once its transactions have run out. */
class LeakTest extends FlowTest {
    private static final int CALLS = 20;

    /** In a static field, which JUnit reads before the deployment. */
    @RegisterExtension
    static final Extension NO_PROBES = withoutProbes();

    private static Extension withoutProbes() {
        NodeUnderTest.NEXT_SETTINGS.put("sip.probeSeconds", "9999");
        return new Extension() {};
    }

    private static Census census() {
        return TestSlee.current().census().orElseThrow();
    }

    @Test
    void endedCancelledAndRefusedCallsLeaveNothing() {
        assumeThat(TestSlee.current().census())
                .as("only the embedded SLEE can be counted")
                .isPresent();
        Census before = idleCensus();
        List<Call> calls = new ArrayList<>();
        List<LabHandset> callers = new ArrayList<>();
        for (int i = 0; i < CALLS; i++) {
            LabHandset ue = handset();
            calls.add(answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL))));
            cancelled(handset());
            LabHandset stranger = handset();
            assertThat(stranger.finalResponse(stranger.send(stranger.invite("tel:+15550199", NORTH_CELL)))
                            .status())
                    .isEqualTo(403);
            callers.add(ue);
        }
        assertThat(census().entities()).isGreaterThanOrEqualTo(before.entities() + CALLS);

        for (int i = 0; i < CALLS; i++) {
            exchanged(callers.get(i), calls.get(i).caller().send("BYE"), north);
        }

        awaitCensus(before);
    }

    private void cancelled(LabHandset ue) {
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL));
        SipRequest ringing = north.expect("INVITE", invite);
        north.reply(ringing, Status.RINGING);
        ue.response(invite, Status.RINGING);
        ue.cancel(invite);
        north.reply(north.expect("CANCEL", invite), Status.OK);
        north.reply(ringing, Status.REQUEST_TERMINATED);
        assertThat(ue.finalResponse(invite).status()).isEqualTo(487);
    }
}

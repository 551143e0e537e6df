package org.mayday.tests.pcscf.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ra.diameter.base.AvpType.etsi;
import static org.mayday.ra.diameter.base.AvpType.ietf;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.SipPeer;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.WithClf;

/** TS 24.229 5.2.2.5 and 5.4.1.2.1D: a fixed line is known by what the CLF says of its address. */
class NassTest extends FlowTest {
    @RegisterExtension
    static final WithClf CLF = new WithClf();

    private LabHandset ue;

    @BeforeEach
    void connectLine() {
        ue = handset();
        node.put("access-networks", "name,cidr,type\nlines,127.0.0.0/8,nass");
    }

    private static void lineIs(String line, int portType) {
        CLF.answers(2001, avps -> {
            avps.addGroup(etsi(350)).add(etsi(500), line);
            avps.addGroup(etsi(306)).add(ietf(61), portType);
        });
    }

    private List<String> accessAtHomeNetwork(SipPeer core) {
        SipRequest register =
                ue.send(ue.register(false).with(P_ACCESS_NETWORK_INFO, "xDSL;dsl-location=forged;network-provided"));
        SipRequest forwarded = core.expect("REGISTER", register);
        core.reply(forwarded, Status.FORBIDDEN);
        return forwarded.values(P_ACCESS_NETWORK_INFO);
    }

    @Test
    void theLineFromTheClfGoesToTheHomeNetwork() {
        SipPeer core = hop("icscf");
        lineIs("noc=1;lac=\"7\"", 16);
        assertThat(accessAtHomeNetwork(core))
                .containsExactly("xDSL;dsl-location=\"noc=1;lac=\\\"7\\\"\";network-provided");
        lineIs("port 4", 15);
        assertThat(accessAtHomeNetwork(core)).containsExactly("IEEE-802.3;eth-location=\"port 4\";network-provided");

        DiameterMessage query = CLF.queries.get(0);
        assertThat(query.application()).isEqualTo(16_777_231);
        assertThat(query.avps().groups(etsi(300)).get(0).octets(ietf(8)))
                .contains(ue.address().getAddress().getAddress());
        assertThat(CLF.capabilitiesOfNode().avps().groups(ietf(260)).get(0).number(ietf(266)))
                .contains(13_019L);
    }

    @Test
    void whenTheQueryFailsDigestGoesOnAlone() {
        SipPeer core = hop("icscf");
        assertThat(accessAtHomeNetwork(core)).as("a silent CLF").isEmpty();
        CLF.answers(5012, avps -> {});
        assertThat(accessAtHomeNetwork(core)).isEmpty();
        lineIs("line\r\nP-Asserted-Identity: <tel:+1>", 16);
        assertThat(accessAtHomeNetwork(core)).isEmpty();
        assertThat(CLF.queries).hasSize(3);
    }

    @Test
    void otherAccessesAreNotAskedAbout() {
        node.put("access-networks", "name,cidr,type\nlines,192.0.2.0/24,nass");
        assertThat(accessAtHomeNetwork(hop("icscf"))).isEmpty();
        assertThat(CLF.queries).isEmpty();
    }

    @Test
    void theNodesScscfRegistersTheSubscribersLineAndNoOther() {
        node.put(
                "subscribers",
                "name,publicIds,auth,address\n%s,%s,nass,line-7"
                        .formatted(ue.sim().privateIdentity(), ue.sim().temporaryIdentity()));
        lineIs("line-8", 16);
        assertThat(ue.finalResponse(ue.send(ue.register(true))).status()).isEqualTo(403);
        lineIs("line-7", 16);
        assertThat(ue.finalResponse(ue.send(ue.register(true))).status()).isEqualTo(200);
    }

    /** A near CLF answers while the SBB that asked is still running. */
    @Test
    void noQuickAnswerIsLost() {
        SipPeer core = hop("icscf");
        lineIs("port 4", 15);
        for (int i = 0; i < 200; i++) {
            assertThat(accessAtHomeNetwork(core)).hasSize(1);
        }
    }
}

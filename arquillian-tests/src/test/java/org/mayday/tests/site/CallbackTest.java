package org.mayday.tests.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.PRIORITY;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.WWW_AUTHENTICATE;

import java.net.InetSocketAddress;
import java.util.List;
import javax.slee.management.DeploymentException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mayday.container.arquillian.TestSlee;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.SipPeer;
import org.mayday.sbb.pipeline.Call;

/** Who may call whom back. */
class CallbackTest extends SiteTestBase {
    private SipPeer carrier;

    @BeforeEach
    void openSite() {
        carrier = closedAfterTest(new SipPeer(IpLiteral.parse("127.4.0.2").orElseThrow()));
        site(north.uri(), carrier.uri(), "secret", false);
    }

    private static SipRequest emergencyCall(LabHandset ue, int cell, SipPeer psap) {
        Call call = answered(psap, ue, ue.send(ue.invite(SOS, cell)));
        exchanged(ue, call.caller().send("BYE"), psap);
        return call.invite();
    }

    private static int statusOf(SipPeer from, String number, InetSocketAddress to) {
        return from.finalResponse(dial(from, number, to)).status();
    }

    @Test
    void theDeskReachesAnUnregisteredCallerBehindANatAtAnyAddressOfTheNode() {
        LabHandset ue = attachedHandset(HOME);
        ue.hideBehindNat();
        SipRequest first = emergencyCall(ue, NORTH_CELL, north);
        String shown =
                first.address(FROM).flatMap(NameAddress::sipUri).orElseThrow().user();

        for (InetSocketAddress address : List.of(node.pcscf, node.ecscf, node.scscf)) {
            Call back =
                    answered(ue, north, dial(north, address.equals(node.ecscf) ? shown : shown.substring(1), address));
            assertThat(back.invite().header(PRIORITY)).contains("psap-callback");
            exchanged(north, back.caller().send("INFO"), ue);
            exchanged(ue, back.callee().send("BYE"), north);
            await().untilAsserted(() -> assertThat(
                            node.get("/api/calls?callId=" + back.invite().callId())
                                    .body())
                    .contains("\"callbackOf\":\"" + first.callId() + "\"", "a callback from the phone north"));
        }
    }

    @Test
    void theCarrierReachesTheLastCallerByTheCallerIdAlsoAfterARestart() throws DeploymentException {
        LabHandset withoutSim = handset();
        emergencyCall(handset(), SOUTH_CELL, carrier);
        emergencyCall(withoutSim, SOUTH_CELL, carrier);
        TestSlee.current().restart();
        node.awaitHealthy();

        Call back = answered(withoutSim, carrier, dial(carrier, CALLER_ID, node.ecscf));

        SipRequest bye = back.callee().send("BYE");
        carrier.reply(
                carrier.expect("BYE", bye),
                Status.UNAUTHORIZED,
                challenge -> challenge.with(WWW_AUTHENTICATE, "Digest realm=\"a\",nonce=\"b\""));
        assertThat(exchanged(withoutSim, bye, carrier).header(AUTHORIZATION).orElseThrow())
                .contains("username=\"site\"");
    }

    @Test
    void nobodyElseCallsBackAndNobodyElseIsReached() {
        LabHandset caller = attachedHandset(HOME);
        LabHandset user = subscriber("digest", "");
        register(user, false, 600);
        emergencyCall(caller, NORTH_CELL, north);
        String number = caller.sim().msisdn().toString();

        assertThat(statusOf(peer(), number, node.ecscf)).isEqualTo(403);
        assertThat(statusOf(handset(), number, node.pcscf)).isEqualTo(403);
        assertThat(statusOf(north, "+" + user.sim().msisdn(), node.scscf)).isEqualTo(403);
        assertThat(statusOf(carrier, "+" + user.sim().msisdn(), node.ecscf)).isEqualTo(403);
        pcscfPolicy("callbackMinutes", "0");
        assertThat(statusOf(north, number, node.ecscf)).isEqualTo(403);
    }

    @Test
    void aRegisteredPhoneBehindANatRingsAndCallsBack() {
        LabHandset desk = subscriber("digest", "");
        LabHandset user = subscriber("digest", "");
        desk.hideBehindNat();
        site(identity(desk), carrier.uri(), "secret", false);
        register(user, false, 600);
        emergencyCall(user, NORTH_CELL, national);

        register(desk, false, 600);
        emergencyCall(user, NORTH_CELL, desk);
        Call back = answered(user, desk, dial(desk, "+" + user.sim().msisdn(), node.pcscf));

        exchanged(desk, back.caller().send("BYE"), user);
        assertThat(statusOf(desk, "+" + desk.sim().msisdn(), node.pcscf)).isEqualTo(403);
    }

    @Test
    void aCallerOfAnotherPcscfIsSoughtAtTheIcscf() {
        SipPeer pcscf = peer();
        SipPeer icscf = hop("icscf");
        answered(
                north,
                pcscf,
                pcscf.send(fromOtherPcscf(pcscf, NORTH_CELL).with(P_ASSERTED_IDENTITY, "<tel:+15550177>"), node.ecscf));

        Call back = answered(icscf, north, dial(north, "15550177", node.ecscf));

        assertThat(back.invite().uri()).isEqualTo("tel:+15550177");
        exchanged(icscf, back.callee().send("BYE"), north);
    }

    @Test
    void aPsapThatIsTheNodeItselfIsPassedOver() {
        for (InetSocketAddress own : List.of(node.pcscf, node.ecscf)) {
            site("sip:112@" + HostPort.of(own), carrier.uri(), "secret", false);
            emergencyCall(handset(), NORTH_CELL, national);
        }
    }
}

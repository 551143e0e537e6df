package org.mayday.tests.sip.dialog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.CALL_ID;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.PROXY_REQUIRE;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.RECORD_ROUTE;
import static org.mayday.ims.sip.HeaderName.REQUIRE;
import static org.mayday.ims.sip.HeaderName.RESOURCE_PRIORITY;
import static org.mayday.ims.sip.HeaderName.ROUTE;
import static org.mayday.ims.sip.HeaderName.SECURITY_VERIFY;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.SipPeer;
import org.mayday.tests.support.FlowTest;

/** The node forwards emergency requests and its own dialogs, and nothing else. */
class NoRelayTest extends FlowTest {
    @Test
    void anUnregisteredHandsetsOtherRequestsAreRefused() {
        LabHandset ue = handset();
        SipPeer victim = peer();
        assertThat(ue.finalResponse(ue.send(ue.invite(victim.uri(), NORTH_CELL)))
                        .status())
                .isEqualTo(403);
        assertThat(victim.poll("INVITE")).isEmpty();
    }

    @Test
    void aPreloadedRouteDoesNotDivertAnEmergencyCall() {
        LabHandset ue = handset();
        SipRequest invite = ue.invite(SOS, NORTH_CELL).withLast(ROUTE, "<" + peer().uri() + ";lr>");
        assertThat(uris(answered(north, ue, ue.send(invite)).invite(), ROUTE)).containsExactly(north.uri() + ";lr");
    }

    @Test
    void aRouteIsGoodForItsOwnCallAndDirectionOnly() {
        LabHandset ue = handset();
        Call call = answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL)));
        List<UnaryOperator<SipRequest>> forgeries = List.of(
                request -> request.with(CALL_ID, "another"),
                request -> request.with(FROM, "<sip:a@b>;tag=another"),
                request -> request.withLast(ROUTE, "<" + south.uri() + ";lr>"),
                request -> request.withAll(ROUTE, call.invite().values(RECORD_ROUTE)),
                request -> request.without(ROUTE));
        for (UnaryOperator<SipRequest> forgery : forgeries) {
            assertThat(ue.finalResponse(call.caller().send("INFO", forgery)).status())
                    .isEqualTo(481);
        }
        assertThat(north.poll("INFO")).isEmpty();
    }

    @Test
    void aRequestInADialogGoesToItsOtherEndWhateverItsUri() {
        LabHandset ue = handset();
        Call call = answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL)));
        exchanged(ue, call.caller().send("INFO", request -> request.withUri(south.uri())), north);
        assertThat(south.poll("INFO")).isEmpty();
    }

    @Test
    void aPsapMayMoveItsEndOfTheCall() {
        LabHandset ue = handset();
        Call call = answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL)));
        exchanged(north, call.callee().send("UPDATE", update -> update.with(CONTACT, south.contact())), ue);
        exchanged(
                ue, call.caller().send("BYE", bye -> bye.withUri(south.contact().uri())), south);
        assertThat(north.poll("BYE")).isEmpty();
    }

    @Test
    void aHandsetCannotSpeakForTheNetwork() {
        LabHandset ue = handset();
        SipRequest invite = ue.invite(SOS, NORTH_CELL)
                .withLast(P_ACCESS_NETWORK_INFO, LabHandset.inCell(SOUTH_CELL) + ";network-provided")
                .with(P_ASSERTED_IDENTITY, "<tel:+15559999999>")
                .with(RESOURCE_PRIORITY, "esnet.4")
                .with(REQUIRE, "sec-agree, precondition")
                .with(PROXY_REQUIRE, "sec-agree")
                .with(SECURITY_VERIFY, "ipsec-3gpp;alg=hmac-sha-1-96");
        SipRequest received = answered(north, ue, ue.send(invite)).invite();
        assertThat(received.values(P_ACCESS_NETWORK_INFO)).containsExactly(LabHandset.inCell(NORTH_CELL));
        assertThat(received.values(RESOURCE_PRIORITY)).containsExactly("esnet.1");
        assertThat(received.values(REQUIRE)).containsExactly("precondition");
        assertThat(received.toString()).doesNotContain("15559999999", "Proxy-Require", "Security-Verify");
    }

    @Test
    void theEcscfServesOnlyEmergenciesAndOnlyTrustedPeers() {
        SipPeer pcscf = peer();
        SipRequest ordinary = pcscf.send(fromOtherPcscf(pcscf, NORTH_CELL).withUri("sip:bob@lab.example"), node.ecscf);
        assertThat(pcscf.finalResponse(ordinary).status()).isEqualTo(403);
        LabHandset stranger = handset();
        SipRequest emergency = stranger.send(fromOtherPcscf(stranger, NORTH_CELL), node.ecscf);
        assertThat(stranger.finalResponse(emergency).status()).isEqualTo(403);
        assertThat(north.poll("INVITE")).isEmpty();
    }
}

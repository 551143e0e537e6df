package org.mayday.tests.ecscf.psap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.CALL_ID;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_CHARGING_FUNCTION_ADDRESSES;
import static org.mayday.ims.sip.HeaderName.P_CHARGING_VECTOR;
import static org.mayday.ims.sip.HeaderName.RECORD_ROUTE;
import static org.mayday.ims.sip.HeaderName.ROUTE;
import static org.mayday.ims.sip.HeaderName.VIA;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.SipPeer;
import org.mayday.sbb.pipeline.Call;
import org.mayday.tests.support.FlowTest;

/** TS 24.229 5.11.2 and 5.11.3: the E-CSCF alone, with its gateways, its LRF and its EATF. */
class EcscfNextHopTest extends FlowTest {
    private SipPeer pcscf;

    @BeforeEach
    void startOtherPcscf() {
        pcscf = peer();
    }

    private SipRequest call(UnaryOperator<SipRequest> change) {
        return pcscf.send(change.apply(fromOtherPcscf(pcscf, NORTH_CELL)), node.ecscf);
    }

    private SipRequest chargedCall() {
        return call(invite -> invite.with(
                        P_CHARGING_VECTOR, "icid-value=icid-1;orig-ioi=other.example;access-network-charging-info=x")
                .with(P_CHARGING_FUNCTION_ADDRESSES, "ccf=ccf.lab.example"));
    }

    @Test
    void chargingStopsBeforeAPsapAndReturnsInTheResponse() {
        Call call = answered(north, pcscf, chargedCall());
        assertThat(call.invite().toString()).doesNotContain("P-Charging");
        assertThat(call.answer().header(P_CHARGING_VECTOR))
                .contains("icid-value=icid-1;orig-ioi=other.example;term-ioi=lab.example");
        SipRequest bye = call.caller().send("BYE", request -> request.with(P_CHARGING_VECTOR, "icid-value=icid-1"));
        assertThat(exchanged(pcscf, bye, north).has(P_CHARGING_VECTOR)).isFalse();
    }

    @Test
    void aPstnPsapIsReachedThroughTheBgcf() {
        SipPeer bgcf = hop("bgcf");
        psaps("tel:+15550199", south.uri(), national.uri());
        SipRequest received = answered(bgcf, pcscf, chargedCall()).invite();
        assertThat(received.uri()).isEqualTo("tel:+15550199");
        assertThat(received.header(P_CHARGING_VECTOR))
                .contains("icid-value=icid-1;orig-ioi=lab.example;access-network-charging-info=x");
        assertThat(received.has(P_CHARGING_FUNCTION_ADDRESSES)).isTrue();
    }

    @Test
    void aForeignPsapIsReachedThroughTheNextIbcfThatAnswers() {
        SipPeer failing = hop("ibcf");
        SipPeer ibcf = hop("ibcf");
        node.put(
                "psaps",
                "name,uri,viaIbcf\nnorth," + north.uri() + ",true\nsouth,sip:south.invalid\nnational,"
                        + national.uri());
        SipRequest invite = call(request -> request.without(P_CHARGING_VECTOR));
        failing.reply(failing.expect("INVITE", invite), Status.SERVICE_UNAVAILABLE);
        SipRequest received = answered(ibcf, pcscf, invite).invite();
        assertThat(uris(received, ROUTE)).containsExactly(ibcf.uri() + ";lr", north.uri() + ";lr");
        assertThat(received.header(P_CHARGING_VECTOR).orElseThrow()).matches("icid-value=\\w+;orig-ioi=lab.example");
    }

    @Test
    void theLrfsPsapsAreTriedByQWithWhatItEmbeds() {
        SipPeer lrf = hop("lrf");
        SipRequest invite = chargedCall();
        SipRequest query = lrf.expect("INVITE", invite);
        assertThat(query.header(P_CHARGING_VECTOR).orElseThrow()).contains("orig-ioi=\"Type 3lab.example\"");
        String embedded = "?P-Asserted-Identity=tel:%2B15550177&Geolocation=%3Chttps://lis.example/1%3E";
        lrf.reply(
                query,
                Status.MULTIPLE_CHOICES,
                choices -> choices.with(CONTACT, "<" + national.uri() + embedded + ">;q=0.5, <" + south.uri() + ">"));
        south.reply(south.expect("INVITE", invite), Status.BUSY_HERE);
        SipRequest received = answered(national, pcscf, invite).invite();
        assertThat(uris(received, ROUTE)).containsExactly(national.uri() + ";lr");
        assertThat(uris(received, P_ASSERTED_IDENTITY)).containsExactly("tel:+15550177");
        assertThat(uris(received, GEOLOCATION)).containsExactly("https://lis.example/1");
    }

    @Test
    void anLrfThatOnlySaysTryingIsCancelledAndTheRoutesDecide() {
        ecscfPolicy("lookupWaitMillis", "200");
        SipPeer lrf = hop("lrf");
        SipRequest invite = chargedCall();
        lrf.reply(lrf.expect("INVITE", invite), Status.TRYING);
        assertThat(lrf.expect("CANCEL", invite).uri()).isEqualTo(SOS);
        answered(north, pcscf, invite);
    }

    @Test
    void theEatfAnchorsACallAndSendsItBack() {
        SipPeer eatf = hop("eatf");
        SipRequest invite = chargedCall();
        SipRequest anchored = eatf.expect("INVITE", invite);
        assertThat(anchored.header(P_CHARGING_VECTOR).orElseThrow()).contains("orig-ioi=\"Type 3lab.example\"");
        SipRequest back = anchored.without(VIA, RECORD_ROUTE).withoutTop(ROUTE).with(CALL_ID, "leg-2");
        Call second = answered(
                north,
                eatf,
                eatf.send(
                        back.with(
                                CONTACT, anchored.address(CONTACT).orElseThrow().withUri(eatf.uri())),
                        node.ecscf));
        assertThat(second.answer().header(P_CHARGING_VECTOR).orElseThrow()).endsWith("term-ioi=\"Type 3lab.example\"");
        eatf.reply(anchored, Status.OK);
        assertThat(pcscf.finalResponse(invite).status()).isEqualTo(200);
    }

    @Test
    void aCallWithoutAnEquipmentIdentityOrWithoutAWorkingEatfIsNotAnchored() {
        SipPeer eatf = hop("eatf");
        answered(north, pcscf, call(invite -> invite.with(CONTACT, pcscf.contact())));
        assertThat(eatf.poll("INVITE")).isEmpty();
        SipRequest invite = chargedCall();
        eatf.reply(eatf.expect("INVITE", invite), Status.SERVICE_UNAVAILABLE);
        answered(north, pcscf, invite);
    }
}

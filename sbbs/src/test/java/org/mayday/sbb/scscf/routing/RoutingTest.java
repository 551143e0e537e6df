package org.mayday.sbb.scscf.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.CALL_ID;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION;
import static org.mayday.ims.sip.HeaderName.PRIORITY;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.ROUTE;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.sbb.CallSamples;
import org.mayday.sbb.Charging;
import org.mayday.sbb.dialog.Direction;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.scscf.registrar.ReferenceLocation;
import org.mayday.sbb.scscf.registration.RegistrarTestBase;

/** TS 24.229 5.4.3, 5.4.7A, 5.4.8 and 5.11.2 step 5a. */
class RoutingTest extends RegistrarTestBase {
    private static final String NORMAL_URI = "sip:198.51.100.7:5070";
    private static final String SOS_URI = NORMAL_URI + ";sos";

    private static SipRequest invite(String uri) {
        return CallSamples.request("INVITE", uri);
    }

    private static SipRequest fromUser(String identity, String uri) {
        return invite(uri).with(ROUTE, "<sip:orig@192.0.2.1:5064;lr>").with(P_ASSERTED_IDENTITY, "<" + identity + ">");
    }

    /** The Request-URIs that are tried, or the status of the refusal. */
    private String outcome(SipRequest request) {
        Outcome<SipRequest> decision = decide(request);
        if (decision.kind() != Outcome.Kind.FORWARD) {
            return Integer.toString(decision.responseTo(request).status());
        }
        return decision.search().candidates().stream()
                .map(each -> each.request().uri())
                .collect(Collectors.joining(" "));
    }

    private Outcome<SipRequest> decide(SipRequest request) {
        return new UserRouting(Call.of(request, CallSamples.dialog(), Direction.TO_CALLEE, null), registrar(), false)
                .decide();
    }

    @Test
    void aCallbackGoesToTheEmergencyBindingAlone() {
        SipRequest marked = invite("tel:+15550100").with(PRIORITY, "psap-callback");
        registerAda(NORMAL);
        assertThat(outcome(marked)).isEqualTo(NORMAL_URI);

        String gruu = contactParameter(registerAda(SOS), "pub-gruu");
        assertThat(outcome(marked)).isEqualTo(SOS_URI);
        assertThat(outcome(invite(gruu))).isEqualTo(SOS_URI);
        assertThat(outcome(invite("sip:+1-555-0100@elsewhere.example;user=phone")))
                .isEqualTo(NORMAL_URI);
        assertThat(outcome(fromUser("sip:ada@lab.example", "tel:+15550100").with(PRIORITY, "psap-callback")))
                .isEqualTo(NORMAL_URI);

        registerAda(NORMAL + ";expires=0");
        assertThat(outcome(invite("tel:+15550100"))).isEqualTo(SOS_URI);
    }

    @Test
    void refusalsTellAbsentFromUnknownAndBarred() {
        registerAda(NORMAL);

        assertThat(outcome(invite("sip:phone@lab.example"))).isEqualTo("480");
        assertThat(outcome(invite("sip:nobody@lab.example"))).isEqualTo("404");
        assertThat(outcome(invite("sip:001@lab.example"))).isEqualTo("404");
        assertThat(outcome(fromUser("sip:phone@lab.example", "tel:+15550100"))).isEqualTo("403");
        assertThat(outcome(fromUser("sip:001@lab.example", "tel:+15550100"))).isEqualTo("403");
    }

    @Test
    void anEmergencyRequestGoesToTheEcscfWhoeverSendsIt() {
        Candidate ecscf = decide(fromUser("sip:nobody@lab.example", "urn:service:sos"))
                .search()
                .candidates()
                .get(0);

        assertThat(ecscf.request().values(ROUTE)).containsExactly("<sip:192.0.2.1:5062;transport=udp;lr>");
        assertThat(Charging.vectorOf(ecscf.request()).get("orig-ioi")).contains("lab.example");
    }

    @Test
    void contactsAreTriedByPreferenceAndAGruuPicksOne() {
        SipResponse first = registerAda("<sip:a.example>" + INSTANCE + ";reg-id=1;q=0.2");
        registerAda("<sip:b.example>;+sip.instance=\"<urn:example:b>\";reg-id=1;q=0.9");
        String temporary = contactParameter(first, "temp-gruu");
        registerAda("<sip:a.example>" + INSTANCE + ";reg-id=1;q=0.2");

        assertThat(outcome(invite("sip:ada@lab.example"))).isEqualTo("sip:b.example sip:a.example");
        assertThat(outcome(invite(contactParameter(first, "pub-gruu")))).isEqualTo("sip:a.example");
        assertThat(outcome(invite(temporary))).isEqualTo("sip:a.example");
        assertThat(outcome(invite(temporary.replace("tgruu.", "tgruu.AAAA")))).isEqualTo("404");

        serve(register("001", "<sip:a.example>" + INSTANCE + ";reg-id=1").with(CALL_ID, "after-a-reboot"));
        assertThat(outcome(invite(temporary))).isEqualTo("404");
    }

    @Test
    void theReferenceLocationIsTheLastResort() {
        policy("tispanPcscfs", "192.0.2.50");
        serve(register("line", NORMAL).with(P_ACCESS_NETWORK_INFO, "ADSL;dsl-location=port-3;network-provided"));
        SipRequest bare = fromUser("sip:line@lab.example", "urn:service:sos");
        SipRequest located = bare.with(P_ACCESS_NETWORK_INFO, "ADSL;dsl-location=port-9");

        assertThat(ReferenceLocation.addTo(bare, store).values(P_ACCESS_NETWORK_INFO))
                .containsExactly("ADSL;location-info=\"port-3\";network-provided");
        assertThat(ReferenceLocation.addTo(located, store)).isSameAs(located);
        assertThat(ReferenceLocation.addTo(bare.with(GEOLOCATION, "<cid:a@b>"), store)
                        .has(P_ACCESS_NETWORK_INFO))
                .isFalse();
        assertThat(ReferenceLocation.addTo(bare.without(P_ASSERTED_IDENTITY), store)
                        .has(P_ACCESS_NETWORK_INFO))
                .isFalse();
    }
}

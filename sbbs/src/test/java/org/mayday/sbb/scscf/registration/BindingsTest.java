package org.mayday.sbb.scscf.registration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.EXPIRES;
import static org.mayday.ims.sip.HeaderName.MIN_EXPIRES;
import static org.mayday.ims.sip.HeaderName.PATH;
import static org.mayday.ims.sip.HeaderName.P_ASSOCIATED_URI;
import static org.mayday.ims.sip.HeaderName.P_CHARGING_FUNCTION_ADDRESSES;
import static org.mayday.ims.sip.HeaderName.P_CHARGING_VECTOR;
import static org.mayday.ims.sip.HeaderName.P_DEBUG_ID;
import static org.mayday.ims.sip.HeaderName.P_VISITED_NETWORK_ID;
import static org.mayday.ims.sip.HeaderName.REQUIRE;
import static org.mayday.ims.sip.HeaderName.SERVICE_ROUTE;
import static org.mayday.ims.sip.HeaderName.TO;
import static org.mayday.ims.sip.HeaderName.UNSUPPORTED;
import static org.mayday.ims.sip.HeaderName.WARNING;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.sbb.Charging;

/** TS 24.229 5.4.1.2.2F, 5.4.1.4, 5.4.1.7 and 5.4.8. */
class BindingsTest extends RegistrarTestBase {
    private List<String> bound() {
        return registrar().bindings().ofIdentity("tel:+15550100").stream()
                .map(binding -> binding.contact().uri())
                .toList();
    }

    @Test
    void the200HasEveryPart() {
        SipResponse response = serve(register("001", NORMAL + ";reg-id=1;+g.3gpp.icsi-ref=\"urn%3Aa,urn%3Ab\"")
                .with(P_CHARGING_VECTOR, "icid-value=1;orig-ioi=\"Type 1far\""));

        assertThat(response.values(PATH)).containsExactly(PATH_VALUE);
        assertThat(response.values(P_ASSOCIATED_URI))
                .containsExactly("\"Ada\" <sip:ada@lab.example>", "\"Ada\" <tel:+15550100>");
        assertThat(response.values(SERVICE_ROUTE))
                .map(route -> route.replaceFirst(";binding=\\w+", ""))
                .containsExactly("<sip:orig@192.0.2.1:5064;lr>");
        assertThat(response.header(P_CHARGING_FUNCTION_ADDRESSES)).contains("ccf=ccf.lab.example");
        assertThat(response.header(P_CHARGING_VECTOR))
                .contains("icid-value=1;orig-ioi=\"Type 1far\";term-ioi=\"Type 1lab.example\"");
        assertThat(response.header(REQUIRE)).contains("outbound");
        assertThat(response.header(P_DEBUG_ID)).contains("");
        assertThat(contactParameter(response, "+g.3gpp.icsi-ref")).isEqualTo("urn%3Aa,urn%3Ab");
        assertThat(contactParameter(response, "expires")).isEqualTo("7200");
        assertThat(contactParameter(response, "pub-gruu"))
                .startsWith("sip:ada@lab.example;gr=urn:uuid:")
                .doesNotContain("176148");
        assertThat(contactParameter(response, "temp-gruu")).endsWith(";gr").doesNotContain("lab.example");
    }

    @Test
    void anotherNetworksPcscfSeesTheIbcfAndNoChargingFunctions() {
        policy("hideTopology", "true");
        tables = tables.withCsv("next-hops", "name,role,uri\nborder,ibcf,sip:192.0.2.70");

        SipResponse response = serve(register("001", NORMAL).with(P_VISITED_NETWORK_ID, "\"far away\""));

        assertThat(response.values(SERVICE_ROUTE))
                .map(route -> route.replaceFirst(";binding=\\w+", ""))
                .containsExactly("<sip:192.0.2.70;lr>", "<sip:orig@192.0.2.1:5064;lr>");
        assertThat(response.has(P_CHARGING_FUNCTION_ADDRESSES)).isFalse();
        assertThat(registerAda(NORMAL).values(SERVICE_ROUTE)).hasSize(1);
    }

    @Test
    void lifetimesAreLimited() {
        SipResponse brief = registerAda(NORMAL + ";expires=59");

        assertThat(brief.status()).isEqualTo(423);
        assertThat(brief.header(MIN_EXPIRES)).contains("60");
        assertThat(contactParameter(registerAda(NORMAL + ";expires=999999999999"), "expires"))
                .isEqualTo("600000");
        assertThat(contactParameter(registerAda(SOS), "expires")).isEqualTo("3600");
    }

    @Test
    void whatCannotBeServedIsRefusedWithItsCause() {
        SipRequest earlier = register("001", NORMAL);
        registerAda(NORMAL);

        assertThat(serve(earlier).status()).isEqualTo(500);
        assertThat(registerAda("*").status()).isEqualTo(400);
        assertThat(registerAda("<tel:112>").status()).isEqualTo(400);
        assertThat(registerAda(NORMAL + ";x=" + "y".repeat(9000))
                        .header(WARNING)
                        .orElseThrow())
                .contains("longer than 8192");
        assertThat(serve(register("001", NORMAL).with(REQUIRE, "path, magic")).values(UNSUPPORTED))
                .containsExactly("magic");
        assertThat(serve(register("001", NORMAL + ";reg-id=1").with(PATH, "<sip:192.0.2.50:5060;lr>"))
                        .status())
                .isEqualTo(439);
    }

    @Test
    void aNewContactReplacesTheOldUnlessBothAreFlows() {
        registerAda("<sip:a.example>");
        registerAda("<sip:b.example>" + INSTANCE + ";reg-id=1");
        registerAda("<sip:c.example>" + INSTANCE + ";reg-id=2");
        SipResponse last = registerAda("<sip:d.example>" + INSTANCE + ";reg-id=1");

        assertThat(bound()).containsExactly("sip:c.example", "sip:d.example");
        assertThat(last.values(CONTACT)).hasSize(2);
        assertThat(serve(register("001", NORMAL).without(CONTACT)).values(CONTACT))
                .hasSize(2);
    }

    @Test
    void anEmergencyBindingIsOnlyEverReplacedByANewerOne() {
        registerAda(NORMAL);
        SipResponse first = registerAda(SOS);
        registerAda("<sip:new.example;sos>");
        assertThat(bound()).containsExactly("sip:198.51.100.7:5070", "sip:new.example;sos");

        assertThat(registerAda("<sip:new.example;sos>;expires=0").status()).isEqualTo(501);
        assertThat(serve(register("001", "*").with(EXPIRES, 0)).has(CONTACT)).isFalse();
        assertThat(bound()).containsExactly("sip:new.example;sos");
        assertThat(first.has(SERVICE_ROUTE) || first.has(P_DEBUG_ID)).isFalse();
        assertThat(assignmentTypes()).containsExactly(1, 0, 0, 7);
    }

    @Test
    void aBarredUserCanRegisterForAnEmergencyAlone() {
        assertThat(serve(register("out", NORMAL)).status()).isEqualTo(403);
        assertThat(serve(register("out", SOS)).values(P_ASSOCIATED_URI)).containsExactly("<sip:out@lab.example>");
    }

    @Test
    void theApplicationServerAndTheHssHearOfTheWholeLife() {
        registerAda(SOS);
        registerAda(NORMAL);
        registerAda(NORMAL + ";expires=60");
        for (long millis : List.of(60_000L, 3_600_000L)) {
            now += millis;
            assertThat(registrar().bindings().usersWithExpiredBindings(9)).containsExactly("001@lab.example");
            announce(registrar().bindings().change("001@lab.example", live -> List.of()), null);
            assertThat(registrar().bindings().usersWithExpiredBindings(9)).isEmpty();
        }

        assertThat(assignmentTypes()).containsExactly(3, 1, 2, 6, 4);
        assertThat(sent("REGISTER").stream()
                        .map(request -> request.header(EXPIRES).orElseThrow()))
                .containsExactly("7200", "60", "0");
        assertThat(sent("REGISTER").get(0).header(TO)).contains("<sip:ada@lab.example>");
        assertThat(Charging.vectorOf(sent("REGISTER").get(0)).get("orig-ioi")).contains("Type 3lab.example");
    }

    @Test
    void aQueryWithoutBindingsGetsAWholeAnswerAndEachContactItsOwnRoute() {
        SipResponse answer = serve(register("001", NORMAL).without(CONTACT));
        assertThat(answer.header(P_ASSOCIATED_URI).orElseThrow()).contains("sip:ada@lab.example");
        assertThat(answer.has(CONTACT)).isFalse();

        assertThat(registerAda(NORMAL).header(SERVICE_ROUTE))
                .isEqualTo(registerAda(NORMAL).header(SERVICE_ROUTE))
                .isNotEqualTo(registerAda("<sip:198.51.100.7:5080>").header(SERVICE_ROUTE));
    }
}

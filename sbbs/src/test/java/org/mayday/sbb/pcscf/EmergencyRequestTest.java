package org.mayday.sbb.pcscf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.P_PREFERRED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.RESOURCE_PRIORITY;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.ims.EpsIdentities;
import org.mayday.ims.Msisdn;
import org.mayday.ims.sip.SipRequest;
import org.mayday.profiles.model.EmergencyTarget;
import org.mayday.profiles.model.Snapshot;
import org.mayday.sbb.CallSamples;
import org.mayday.sbb.SimulatedCall;
import org.mayday.sbb.pcscf.handset.Association;
import org.mayday.sbb.pcscf.handset.RegistrationStore;
import org.mayday.sbb.pcscf.policy.PcrfAnswer;
import org.mayday.sbb.pcscf.registration.RegistrationTest;
import org.mayday.sbb.pcscf.security.TrustBoundary;

/** TS 24.229 5.2.10.2 to 5.2.10.4. */
class EmergencyRequestTest {
    private static SimulatedCall registered(Snapshot tables, String domain, boolean emergency) {
        SimulatedCall call = new SimulatedCall(tables);
        SipRequest register = RegistrationTest.register(domain, emergency);
        new RegistrationStore(call.store)
                .change(
                        Association.of(CallSamples.fromHandset(register)),
                        none -> RegistrationTest.registered(none, register, System.currentTimeMillis()));
        return call;
    }

    private static String withPcrfAnswer(Snapshot tables) {
        SimulatedCall call = new SimulatedCall(tables);
        call.hasPcrf = true;
        PcrfAnswer known = PcrfAnswer.none("")
                .with(new EpsIdentities(null, Msisdn.parse("15550100").orElseThrow(), null), "");
        call.dial(CallSamples.invite().with(P_PREFERRED_IDENTITY, "<sip:device@x>"))
                .drive(events -> events.resume(known));
        return call.last("INVITE").toString();
    }

    @ParameterizedTest
    @CsvSource({
        "tel:112;phone-context=x,                   true",
        "sip:1%312;phone-context=x@x;user=phone,    true",
        "sips:(1)1.2@x,                             true",
        "urn:emergency:service:sos,                 true",
        "urn:service:sos.unheard-of,                true",
        "urn:service:sosx,                          false",
        "tel:1120,                                  false",
        "sip:bob@112,                               false"
    })
    void whatIsAnEmergencyIdentifier(String uri, boolean emergency) {
        assertThat(EmergencyTarget.of(uri, CallSamples.TABLES).isPresent()).isEqualTo(emergency);
    }

    @ParameterizedTest
    @CsvSource({
        RegistrationTest.HOME + ",   false, roaming, 100",
        RegistrationTest.HOME + ",   false, always,  380",
        RegistrationTest.ROAMER + ", false, roaming, 380",
        RegistrationTest.ROAMER + ", false, never,   100",
        RegistrationTest.ROAMER + ", true,  always,  100"
    })
    void whoGets380(String domain, boolean emergency, String policy, int status) {
        SimulatedCall call = registered(CallSamples.policy("pcscf", "alternativeService", policy), domain, emergency);

        assertThat(call.dial(CallSamples.invite()).lastResponse().status()).isEqualTo(status);
    }

    @Test
    void theHandsetsPreferenceStaysUnlessThePcrfMayAndDoesKnowBetter() {
        assertThat(withPcrfAnswer(CallSamples.TABLES))
                .contains("P-Asserted-Identity: <tel:+15550100>")
                .doesNotContain("device@");
        assertThat(withPcrfAnswer(CallSamples.policy("pcscf", "identifyUnregistered", "false")))
                .contains("device@")
                .doesNotContain("15550100");
    }

    @Test
    void aTestCallGetsNoPriority() {
        Snapshot tables = CallSamples.TABLES.withCsv(
                "routes", "name,service,match,psaps\nrest,,default,north\ntest,urn:service:test.sos,default,north");
        SipRequest test = new SimulatedCall(tables)
                .dial(CallSamples.invite().withUri("urn:service:test.sos"))
                .last("INVITE");
        assertThat(test.has(RESOURCE_PRIORITY)).isFalse();
    }

    @Test
    void anEmergencyRegistrationsServiceRouteIsTriedBeforeTheEcscf() {
        SimulatedCall call = registered(CallSamples.TABLES, RegistrationTest.HOME, true)
                .dial(CallSamples.invite())
                .at(1500);

        assertThat(call.events).containsExactly("INVITE 192.0.2.30", "INVITE 192.0.2.1");
    }

    @Test
    void noQuotingHidesAClaimThatOnlyTheNetworkMayMake() {
        SipRequest forged = CallSamples.invite()
                .with(AUTHORIZATION, "Digest a=\"b, Integrity-Protected=yes")
                .with(P_ACCESS_NETWORK_INFO, "x;a=\"b, y;Network-Provided")
                .with(GEOLOCATION, "<cid:a>;loc-src=core.example");
        assertThat(TrustBoundary.fromHandset(forged).toString())
                .doesNotContainIgnoringCase("integrity", "network-provided", "loc-src")
                .contains("<cid:a>");
    }
}

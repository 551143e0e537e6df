package org.mayday.sbb.pcscf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.P_PREFERRED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.RESOURCE_PRIORITY;

import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.ims.EpsIdentities;
import org.mayday.ims.Msisdn;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.profiles.model.EmergencyTarget;
import org.mayday.sbb.Samples;
import org.mayday.sbb.proxy.Candidate;

/** TS 24.229 5.2.10.2 to 5.2.10.4. */
class EmergencyRequestTest {
    private static EmergencyRequest request(SipRequest invite, Registrations registrations) {
        EmergencyTarget target =
                EmergencyTarget.of(invite.uri(), Samples.TABLES).orElseThrow();
        return new EmergencyRequest(Samples.fromHandset(invite), target, registrations, Samples.dialog());
    }

    private static Registrations registered(String domain, boolean emergency) {
        return RegistrationTest.registered(Registrations.NONE, RegistrationTest.register(domain, emergency));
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
        assertThat(EmergencyTarget.of(uri, Samples.TABLES).isPresent()).isEqualTo(emergency);
    }

    @ParameterizedTest
    @CsvSource({
        RegistrationTest.HOME + ",   false, roaming, ASK_PCRF",
        RegistrationTest.HOME + ",   false, always,  RESPOND",
        RegistrationTest.ROAMER + ", false, roaming, RESPOND",
        RegistrationTest.ROAMER + ", false, never,   ASK_PCRF",
        RegistrationTest.ROAMER + ", true,  always,  ASK_PCRF"
    })
    void whoGets380(String domain, boolean emergency, String policy, Outcome.Action action) {
        Outcome outcome = request(Samples.invite(), registered(domain, emergency))
                .admit(Samples.policy("pcscf", "alternativeService", policy), Samples.SIGNER);
        assertThat(outcome.action()).isEqualTo(action);
    }

    @Test
    void theHandsetsPreferenceStaysUnlessThePcrfMayAndDoesKnowBetter() {
        EmergencyRequest anonymous =
                request(Samples.invite().with(P_PREFERRED_IDENTITY, "<sip:device@x>"), Registrations.NONE);
        PcrfAnswer known = PcrfAnswer.none("")
                .with(new EpsIdentities(null, Msisdn.parse("15550100").orElseThrow(), null), "");
        assertThat(anonymous.forEcscf(known, Samples.TABLES).toString())
                .contains("P-Asserted-Identity: <tel:+15550100>")
                .doesNotContain("device@");
        assertThat(anonymous
                        .forEcscf(known, Samples.policy("pcscf", "identifyUnregistered", "false"))
                        .toString())
                .contains("device@")
                .doesNotContain("15550100");
    }

    @Test
    void aTestCallGetsNoPriority() {
        SipRequest test = request(Samples.invite().withUri("urn:service:test.sos"), Registrations.NONE)
                .forEcscf(PcrfAnswer.none(""), Samples.TABLES);
        assertThat(test.has(RESOURCE_PRIORITY)).isFalse();
    }

    @Test
    void anEmergencyRegistrationsServiceRouteIsTriedBeforeTheEcscf() {
        List<Candidate> candidates = request(Samples.invite(), registered(RegistrationTest.HOME, true))
                .candidates(Samples.invite(), Samples.topology(Samples.TABLES));
        assertThat(candidates)
                .extracting(each -> each.destination().toString())
                .containsExactly("192.0.2.30", "192.0.2.1:5062/UDP");
    }

    @Test
    void noQuotingHidesAClaimThatOnlyTheNetworkMayMake() {
        SipRequest forged = Samples.invite()
                .with(AUTHORIZATION, "Digest a=\"b, Integrity-Protected=yes")
                .with(P_ACCESS_NETWORK_INFO, "x;a=\"b, y;Network-Provided")
                .with(GEOLOCATION, "<cid:a>;loc-src=core.example");
        assertThat(TrustBoundary.fromHandset(forged).toString())
                .doesNotContainIgnoringCase("integrity", "network-provided", "loc-src")
                .contains("<cid:a>");
    }

    @Test
    void eachNewSdpAnswerIsFoundOnce() {
        OfferAnswer media = new OfferAnswer();
        BiFunction<SipMessage<?>, String, SipMessage<?>> with =
                (message, sdp) -> message.withBody("application/sdp", sdp.getBytes(UTF_8));
        SipRequest invite = Samples.invite();
        assertThat(media.saw(with.apply(invite, "offer"), true)).isFalse();
        assertThat(media.saw(with.apply(invite.response(Status.SESSION_PROGRESS), "first"), false))
                .isTrue();
        assertThat(media.saw(with.apply(invite.response(Status.OK), "first"), false))
                .isFalse();
        assertThat(media.saw(invite, true)).isFalse();
        assertThat(media.saw(with.apply(invite.response(Status.OK), "late offer"), false))
                .isFalse();
        assertThat(media.saw(with.apply(Samples.request("ACK", "sip:x"), "answer"), true))
                .isTrue();
    }
}

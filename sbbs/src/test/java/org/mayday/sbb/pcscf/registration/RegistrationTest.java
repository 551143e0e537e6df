package org.mayday.sbb.pcscf.registration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.P_ASSOCIATED_URI;
import static org.mayday.ims.sip.HeaderName.P_CHARGING_VECTOR;
import static org.mayday.ims.sip.HeaderName.REQUIRE;
import static org.mayday.ims.sip.HeaderName.SECURITY_CLIENT;
import static org.mayday.ims.sip.HeaderName.SERVICE_ROUTE;
import static org.mayday.ims.sip.HeaderName.TO;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.ims.EpsIdentities;
import org.mayday.ims.Imei;
import org.mayday.ims.Imsi;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.profiles.model.Snapshot;
import org.mayday.sbb.CallSamples;
import org.mayday.sbb.pcscf.handset.HandsetRegister;
import org.mayday.sbb.pcscf.handset.RegisterOutcome;
import org.mayday.sbb.pcscf.handset.Registration;
import org.mayday.sbb.pcscf.handset.Registrations;
import org.mayday.sbb.pcscf.policy.PcrfAnswer;
import org.mayday.sbb.pcscf.security.SecurityMechanism;

/** TS 24.229 5.2.2.1, 5.2.4 and 5.2.10.1, procedure by procedure. */
public class RegistrationTest {
    public static final String HOME = "ims.mnc001.mcc001.3gppnetwork.org";
    public static final String ROAMER = "ims.mnc070.mcc999.3gppnetwork.org";

    private static final Imsi IMSI = Imsi.parse("999700000000001").orElseThrow();

    public static SipRequest register(String domain, boolean emergency) {
        SipRequest request =
                CallSamples.request("REGISTER", "sip:" + domain).with(TO, "<sip:" + IMSI + "@" + domain + ">");
        return emergency
                ? request.with(CONTACT, request.header(CONTACT).orElseThrow().replace("5070>", "5070;sos>"))
                : request;
    }

    static Registrations registered(Registrations before, SipRequest register) {
        return registered(before, register, 0);
    }

    public static Registrations registered(Registrations before, SipRequest register, long now) {
        SipResponse ok = register.response(Status.OK)
                .with(
                        CONTACT,
                        "<sip:other@192.0.2.200>;expires=5, "
                                + register.header(CONTACT).orElseThrow() + ";expires=60")
                .with(P_ASSOCIATED_URI, "<sip:ada@lab.example>, <tel:+1-555-0100>")
                .with(P_CHARGING_VECTOR, "icid-value=1;term-ioi=\"Type 1home\"")
                .with(REQUIRE, "outbound")
                .with(SERVICE_ROUTE, "<sip:192.0.2.30;lr>, <sip:orig@192.0.2.31;lr>");
        return new RegistrationResponse(new HandsetRegister(CallSamples.fromHandset(register)), ok)
                .applyTo(before, now);
    }

    private static RegistrationRequest procedure(SipRequest register, Snapshot tables) {
        return new RegistrationRequest(
                new HandsetRegister(CallSamples.fromHandset(register)),
                CallSamples.topology(tables),
                CallSamples.SIGNER);
    }

    private static RegisterOutcome decide(SipRequest register, Snapshot tables) {
        return procedure(register, tables)
                .decide(Registrations.NONE, Optional.of(SecurityMechanism.DIGEST), CallSamples.dialog());
    }

    @ParameterizedTest
    @CsvSource({
        HOME + ", roamers, FORWARD",
        HOME + ", all, ASK_PCRF",
        ROAMER + ", roamers, ASK_PCRF",
        ROAMER + ", off, RESPOND"
    })
    void whoseEmergencyRegistrationIsAnsweredLocally(String domain, String policy, RegisterOutcome.Action action) {
        assertThat(decide(register(domain, true), CallSamples.policy("pcscf", "localRegistration", policy))
                        .action())
                .isEqualTo(action);
    }

    @ParameterizedTest
    @CsvSource({"giba, true, 420, true", "giba, false, 403, true", "allowUnregistered, false, 420, false"})
    void aRoamerThatWantsAuthenticationIsRefused(String column, String value, int status, boolean invited) {
        SipResponse refusal = decide(
                        register(ROAMER, true).with(AUTHORIZATION, "Digest"),
                        CallSamples.policy("pcscf", column, value))
                .response();
        assertThat(refusal.status()).isEqualTo(status);
        assertThat(refusal.toString().contains("anonymous-emergencycall")).isEqualTo(invited);
    }

    @ParameterizedTest
    @CsvSource({
        "999700000000001, 3520990017614807, 200",
        "999700000000001, ,                 200",
        "999700000000002, 3520990017614807, 403",
        "999700000000001, 3520990017614907, 403",
        ",                3520990017614807, 403"
    })
    void theImsiAndFourteenDigitsOfTheImeiMustBeThePcrfs(String imsi, String imeisv, int status) {
        EpsIdentities known = new EpsIdentities(
                Optional.ofNullable(imsi).flatMap(Imsi::parse).orElse(null),
                null,
                Optional.ofNullable(imeisv).flatMap(Imei::parse).orElse(null));
        RegisterOutcome outcome = procedure(register(ROAMER, true), CallSamples.TABLES)
                .local()
                .decide(PcrfAnswer.none("").with(known, ""));
        assertThat(outcome.response().status()).as(outcome.reason()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"3gpp, false, GIBA", "3gpp, true, DIGEST", "other, false, DIGEST"})
    void theAccessAndAuthorizationChooseTheMechanism(String access, boolean credentials, SecurityMechanism mechanism) {
        Snapshot tables =
                CallSamples.TABLES.withCsv("access-networks", "name,cidr,type\nblock,198.51.100.0/24," + access);
        SipRequest register = register(HOME, false).withAll(AUTHORIZATION, credentials ? List.of("Digest") : List.of());
        assertThat(SecurityMechanism.choose(new HandsetRegister(CallSamples.fromHandset(register)), tables, Set.of()))
                .contains(mechanism);
    }

    @Test
    void whatIsKeptOfThe200SurvivesTheStore() throws IOException {
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        SipRequest register = register(HOME, false).with(SECURITY_CLIENT, "tls, sdes-srtp;mediasec");
        registered(Registrations.NONE, register).writeTo(new DataOutputStream(stored));
        Registrations read =
                Registrations.readFrom(new DataInputStream(new ByteArrayInputStream(stored.toByteArray())));
        Registration kept = read.at(59_999).find(false, List.of()).orElseThrow();
        assertThat(kept.serviceRoute()).containsExactly("<sip:192.0.2.30;lr>", "<sip:orig@192.0.2.31;lr>");
        assertThat(kept.termIoi()).contains("Type 1home");
        assertThat(kept.isOutbound()).isTrue();
        assertThat(kept.mediaSecurity()).containsExactly("sdes-srtp;mediasec");
        assertThat(read.at(60_000).isEmpty()).isTrue();
    }

    @Test
    void anotherUserAtTheSameAddressReplacesTheFirstButNotAnEmergencyRegistration() {
        SipRequest ada = register(HOME, false).with(AUTHORIZATION, "Digest username=\"ada\"");
        SipRequest bob = ada.with(TO, "<sip:bob@lab.example>").with(AUTHORIZATION, "Digest username=\"bob\"");
        Registrations all = registered(registered(registered(Registrations.NONE, register(HOME, true)), ada), bob);
        assertThat(all.find(each -> each.privateIdentity().equals("ada"))).isEmpty();
        assertThat(all.find(Registration::isEmergency)).isPresent();
    }

    @Test
    void aServerErrorFromHomeEndsTheAssociation() {
        SipRequest register = register(HOME, false);
        RegistrationResponse failed = new RegistrationResponse(
                new HandsetRegister(CallSamples.fromHandset(register)), register.response(Status.SERVER_TIMEOUT));
        assertThat(failed.matters()).isTrue();
        assertThat(failed.applyTo(registered(Registrations.NONE, register), 0).isEmpty())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "tel:+15550100     | state='terminated'                              | 198.51.100.7  | 1 | 60000",
                "tel:+15550100     | state='terminated'                              | 198.51.100.99 | 2 | 60000",
                "sip:more@lab      | state='active' event='created'                  | 198.51.100.7  | 3 | 60000",
                "tel:+15550100     | state='active' event='shortened' expires='10'   | 198.51.100.7  | 2 | 10000"
            })
    void aNotifyChangesOnlyWhatConcernsThisContact(
            String identity, String state, String host, int identities, long expiry) {
        String body = "<reginfo xmlns='urn:ietf:params:xml:ns:reginfo'><registration aor='" + identity
                + "' state='active'><contact " + state + "><uri>sip:" + host
                + ":5070</uri></contact></registration></reginfo>";
        SipRequest notify =
                CallSamples.request("NOTIFY", "sip:x").withBody("application/reginfo+xml", body.getBytes(UTF_8));
        Registration before = registered(Registrations.NONE, register(HOME, false))
                .find(false, List.of())
                .orElseThrow();
        Registration after = new RegEventNotification(notify).applyTo(before, 0).orElseThrow();
        assertThat(after.identities().all()).hasSize(identities);
        assertThat(after.expiry()).isEqualTo(expiry);
    }
}

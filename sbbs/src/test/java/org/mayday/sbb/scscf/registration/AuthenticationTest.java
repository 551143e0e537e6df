package org.mayday.sbb.scscf.registration;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.AUTHENTICATION_INFO;
import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.CALL_ID;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.P_VISITED_NETWORK_ID;
import static org.mayday.ims.sip.HeaderName.TO;
import static org.mayday.ims.sip.HeaderName.VIA;
import static org.mayday.ims.sip.HeaderName.WWW_AUTHENTICATE;

import java.util.Base64;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.ims.auth.AkaNonce;
import org.mayday.ims.auth.Auts;
import org.mayday.ims.auth.Digest;
import org.mayday.ims.auth.DigestAlgorithm;
import org.mayday.ims.auth.Milenage;
import org.mayday.ims.auth.Octets;
import org.mayday.ims.auth.Usim;
import org.mayday.ims.sip.Credentials;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Syntax;
import org.mayday.sbb.scscf.registrar.Challenge;
import org.mayday.sbb.scscf.registrar.Register;

/** TS 24.229 5.4.1.1 and 5.4.1.2. */
class AuthenticationTest extends RegistrarTestBase {
    private static final String ON_LINE = "ADSL;dsl-location=\"port-3\";network-provided";

    private Usim usim = new Usim(Milenage.ofHex(K, OPC), 0);

    private SipRequest with(String user, Credentials credentials, String protection) {
        Credentials named = credentials.with("username", Syntax.quote(user + "@lab.example"));
        return register(user, NORMAL)
                .with(
                        AUTHORIZATION,
                        protection.isEmpty() ? named : named.with("integrity-protected", Syntax.quote(protection)));
    }

    private Credentials challenge(SipRequest request) {
        SipResponse response = serve(request);
        assertThat(response.status()).isEqualTo(401);
        return Credentials.parse(response.header(WWW_AUTHENTICATE).orElseThrow());
    }

    private Credentials akaChallenge() {
        return challenge(with("usim", Credentials.digest(), "no"));
    }

    private static Credentials answer(Credentials challenge, String user, byte[] password, int count) {
        return Digest.answer(challenge, user + "@lab.example", password, "REGISTER", "sip:lab.example", count, "c1");
    }

    private Usim.Answer runUsim(Credentials challenge) {
        return usim.authenticate(challenge.get("nonce").flatMap(AkaNonce::parse).orElseThrow());
    }

    private Credentials akaAnswer(Credentials challenge) {
        return answer(
                challenge,
                "usim",
                DigestAlgorithm.of(challenge)
                        .orElseThrow()
                        .password(runUsim(challenge).keys().orElseThrow()),
                1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "integrity-protected=no||aka|1",
                "integrity-protected=yes||aka|2",
                "integrity-protected=tls-connected,algorithm=AKAv2-SHA-256||aka|2A",
                "|VDSL2;network-provided|nass|4",
                "|ADSL;network-provided|digest|5",
                "||giba|6",
                "|ADSL|giba|6",
                "|3GPP-E-UTRAN;network-provided|giba|6",
                "|IEEE-802.11;network-provided|digest nass|7",
                "|GPON;network-provided|digest nass|8",
                "|IEEE-802.3u;network-provided|digest nass|8",
                "nonce=x||digest|9",
                "integrity-protected=tls-pending||digest|10",
                "integrity-protected=ip-assoc-yes||digest|10",
                "integrity-protected=auth-done||digest|11"
            })
    void theCaseFollowsFromTheRequest(
            @Nullable String credentials, @Nullable String access, String schemes, String number) {
        policy("authSchemes", schemes);
        SipRequest request = register("usim", NORMAL);
        request = credentials == null ? request : request.with(AUTHORIZATION, "Digest " + credentials);
        request = access == null ? request : request.with(P_ACCESS_NETWORK_INFO, access);

        assertThat(AuthenticationCase.of(
                                new Register(fromPcscf(request), registrar().topology()), tables.scscf())
                        .orElseThrow())
                .hasToString("case " + number);
    }

    @Test
    void akaGivesThePcscfItsKeysAndNeedsNoChallengeForARefresh() {
        Credentials challenge = akaChallenge();
        byte[] rand =
                challenge.get("nonce").flatMap(AkaNonce::parse).orElseThrow().rand();
        assertThat(challenge.get("ck"))
                .contains(Octets.hex(Milenage.ofHex(K, OPC).f3(rand)));
        assertThat(challenge.get("ik"))
                .contains(Octets.hex(Milenage.ofHex(K, OPC).f4(rand)));
        assertThat(serve(with("usim", Credentials.digest(), "yes")).status()).isEqualTo(401);

        assertThat(serve(with("usim", akaAnswer(challenge), "yes")).status()).isEqualTo(200);
        assertThat(serve(with("usim", Credentials.digest(), "yes")).status()).isEqualTo(200);
        assertThat(serve(with("usim", Credentials.digest(), "yes").with(CONTACT, SOS))
                        .status())
                .isEqualTo(401);
    }

    @Test
    void anAkaAnswerCountsOnceOnlyWhenProtectedAndInItsOwnCall() {
        Credentials right = akaAnswer(akaChallenge());
        assertThat(serve(with("usim", right, "no")).status()).isEqualTo(401);
        assertThat(serve(with("usim", right, "ip-assoc-pending")).status()).isEqualTo(200);
        assertThat(serve(with("usim", right, "ip-assoc-pending")).status()).isEqualTo(401);
        assertThat(serve(with("usim", akaAnswer(akaChallenge()), "yes").with(CALL_ID, "other"))
                        .status())
                .isEqualTo(403);
    }

    @Test
    void aMacFailureGets403AndTheHssHearsOfIt() {
        Credentials empty = Credentials.digest()
                .with("nonce", Syntax.quote(akaChallenge().get("nonce").orElseThrow()));

        assertThat(serve(with("usim", empty, "no")).status()).isEqualTo(403);
        assertThat(assignmentTypes()).containsExactly(9);
    }

    @Test
    void akaV2KeepsItsKeysToItself() {
        Credentials challenge =
                challenge(with("usim", Credentials.digest().with("algorithm", "AKAv2-SHA-256"), "tls-connected"));

        assertThat(challenge.get("algorithm")).contains("AKAv2-SHA-256");
        assertThat(challenge.get("ck")).isEmpty();
        assertThat(serve(with("usim", akaAnswer(challenge), "tls-connected")).status())
                .isEqualTo(200);
        assertThat(serve(with("usim", Credentials.digest(), "tls-connected")).status())
                .isEqualTo(403);
    }

    private SipRequest resynchronising(Credentials challenge, long usimSqn) {
        usim = new Usim(Milenage.ofHex(K, OPC), usimSqn);
        Auts auts = runUsim(challenge).auts().orElseThrow();
        return with(
                "usim", answer(challenge, "usim", new byte[0], 1).with("auts", Syntax.quote(auts.toString())), "no");
    }

    @Test
    void aUsimThatIsAheadIsResynchronisedAtMostTwice() {
        Credentials fresh = challenge(resynchronising(akaChallenge(), 5000));
        assertThat(serve(with("usim", akaAnswer(fresh), "yes")).status()).isEqualTo(200);

        Credentials third = challenge(resynchronising(challenge(resynchronising(akaChallenge(), 6000)), 7000));
        assertThat(serve(resynchronising(third, 8000)).status()).isEqualTo(403);
    }

    @Test
    void anAutsWithAWrongMacGets403() {
        Credentials wrong = answer(akaChallenge(), "usim", new byte[0], 1)
                .with("auts", Syntax.quote(new Auts(new byte[14]).toString()));

        assertThat(serve(with("usim", wrong, "no")).status()).isEqualTo(403);
    }

    @Test
    void aDigestNonceServesRisingCountsUntilItExpires() {
        Credentials challenge = challenge(register("phone", NORMAL));
        byte[] password = "secret".getBytes(UTF_8);

        assertThat(serve(with("phone", answer(challenge, "phone", password, 2), "ip-assoc-pending"))
                        .header(AUTHENTICATION_INFO)
                        .orElseThrow())
                .contains("rspauth=", "nc=00000002");
        assertThat(challenge(with("phone", answer(challenge, "phone", password, 2), "ip-assoc-yes"))
                        .get("stale"))
                .contains("true");
        assertThat(serve(with("phone", answer(challenge, "phone", password, 1), "ip-assoc-yes"))
                        .status())
                .isEqualTo(401);
        assertThat(serve(with("phone", answer(challenge, "phone", password, 3), "ip-assoc-yes"))
                        .status())
                .isEqualTo(200);
        now += Challenge.LIFE_MILLIS;
        assertThat(serve(with("phone", answer(challenge, "phone", password, 4), "ip-assoc-yes"))
                        .status())
                .isEqualTo(401);
    }

    @Test
    void aRightAnswerDoesNotRegisterAnotherUsersIdentity() {
        Credentials right = answer(challenge(register("phone", NORMAL)), "phone", "secret".getBytes(UTF_8), 1);

        assertThat(serve(with("phone", right, "ip-assoc-pending").with(TO, "<sip:ada@lab.example>"))
                        .status())
                .isEqualTo(403);
    }

    @Test
    void gibaBelievesOnlyTheViaBelowThePcscfs() {
        SipRequest request = register("001", NORMAL);
        List<String> vias = request.values(VIA);
        vias.add(1, "SIP/2.0/UDP 198.51.100.99;branch=z9hG4bKother");

        assertThat(serve(request.withAll(VIA, vias)).status()).isEqualTo(403);
        assertThat(serve(request).status()).isEqualTo(200);
    }

    @Test
    void aLineAuthenticatesOnlyFromATispanPcscfAtHome() {
        SipRequest request = register("line", NORMAL).with(P_ACCESS_NETWORK_INFO, ON_LINE);
        assertThat(serve(request).status()).isEqualTo(403);
        policy("tispanPcscfs", "192.0.2.50");
        assertThat(serve(request.with(P_VISITED_NETWORK_ID, "elsewhere.example"))
                        .status())
                .isEqualTo(403);
        assertThat(serve(request.with(P_ACCESS_NETWORK_INFO, ON_LINE.replace("3", "4")))
                        .status())
                .isEqualTo(403);
        assertThat(serve(with("line", Credentials.digest(), "").with(P_ACCESS_NETWORK_INFO, "ADSL;dsl-location=port-3"))
                        .status())
                .isEqualTo(403);
        assertThat(serve(request).status()).isEqualTo(200);
    }

    @Test
    void authDoneIsTakenFromListedNodesOnly() {
        assertThat(serve(with("usim", Credentials.digest(), "auth-done")).status())
                .isEqualTo(403);
        policy("authDoneNodes", "192.0.2.48/29");
        assertThat(serve(with("usim", Credentials.digest(), "auth-done")).status())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"3gpp-waf\":\"bad.example\"}|403",
                "{\"3gpp-wwsf\":\"b\\u0061d.example\"}|403",
                "{\"3gpp-waf\":|403",
                "{\"3gpp-waf\":\"good.example\",\"iss\":\"bad.example\"}|200"
            })
    void aBarredWebRtcFunctionGets403(String claims, int status) {
        policy("barredWebRtcFunctions", "bad.example");
        String token = "e30." + Base64.getUrlEncoder().withoutPadding().encodeToString(claims.getBytes(UTF_8)) + ".";

        assertThat(serve(register("001", NORMAL).withBody("application/jwt", token.getBytes(UTF_8)))
                        .status())
                .isEqualTo(status);
        assertThat(serve(register("001", NORMAL).with(AUTHORIZATION, "Bearer " + token))
                        .status())
                .isEqualTo(status);
    }

    @Test
    void withoutTheHssOnlyAProtectedRefreshSucceeds() {
        serve(with("usim", akaAnswer(akaChallenge()), "yes"));
        hssIsAway = true;

        assertThat(registerAda(SOS).status()).isEqualTo(504);
        assertThat(serve(with("usim", Credentials.digest(), "yes")).status()).isEqualTo(200);
    }

    @Property(seed = "5411", tries = 200)
    void noTextInAuthorizationRegistersADigestUser(@ForAll String text) {
        String octets = new String(text.replaceAll("[\r\n]", " ").getBytes(UTF_8), ISO_8859_1);

        assertThat(serve(register("phone", NORMAL).with(AUTHORIZATION, "Digest " + octets))
                        .status())
                .isIn(400, 401, 403);
    }
}

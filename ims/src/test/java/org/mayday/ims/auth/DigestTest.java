package org.mayday.ims.auth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.ims.sip.Credentials;

class DigestTest {
    /** The example of RFC 7616 3.9.1. */
    @ParameterizedTest
    @CsvSource({
        "MD5, 8ca523f5e9506fed4657c9700eebdbec",
        "SHA-256, 753927fa0e85d155564e2e272a28d1802ca10daf4496794697cf8db5856cb6c1"
    })
    void answersWithQop(String algorithm, String response) {
        Credentials challenge = Credentials.parse("Digest realm=\"http-auth@example.org\", qop=\"auth, auth-int\","
                + "nonce=\"7ypf/xlj9XXwfDPEoM4URrv/xwf94BcCAzFZH4GiTo0v\", algorithm=" + algorithm);

        Credentials answer = Digest.answer(
                challenge,
                "Mufasa",
                "Circle of Life".getBytes(UTF_8),
                "GET",
                "/dir/index.html",
                1,
                "f2/wE4q74E6zIJEtWaHKaf5wv/H5QzzpXusqGemxURZJ");

        assertThat(answer.get("response")).contains(response);
    }

    /** The example of RFC 2069 2.4, as its erratum corrects it. */
    @Test
    void answersWithoutQopAndAcceptsOnlyThatAnswer() {
        Credentials challenge =
                Credentials.parse("Digest realm=\"testrealm@host.com\",nonce=\"dcd98b7102dd2f0e8b11d0f600bfb0c093\"");
        byte[] password = "CircleOfLife".getBytes(UTF_8);
        Digest server =
                new Digest(DigestAlgorithm.MD5, DigestAlgorithm.MD5.ha1("Mufasa", "testrealm@host.com", password));

        Credentials answer = Digest.answer(challenge, "Mufasa", password, "GET", "/dir/index.html", 1, "unused");

        assertThat(answer.get("response")).contains("1949323746fe6a43ef61f9606e7febea");
        assertThat(server.accepts("GET", answer)).isTrue();
        assertThat(server.accepts("PUT", answer)).isFalse();
    }

    @Test
    void theAkaPasswordIsResOrDerivedFromAllKeys() {
        AkaKeys keys = new AkaKeys(
                Octets.fromHex("a54211d5e3ba50bf"),
                Octets.fromHex("b40ba9a3c58b2a05bbf0d987b21bf8cb"),
                Octets.fromHex("f769bcd751044604127672711c6d3441"));

        assertThat(DigestAlgorithm.AKA_V1_MD5.password(keys)).isEqualTo(keys.res());
        // Computed with OpenSSL's HMAC.
        assertThat(DigestAlgorithm.AKA_V2_SHA_256.password(keys))
                .asString(UTF_8)
                .isEqualTo("wpC+5dv/7kC35JEI2hluv8XcBd+vf8XcfedJBan1buk=");
    }
}

package org.mayday.ims.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.mayday.ims.sip.Credentials;
import org.mayday.ims.sip.Syntax;

/** Digest authentication (RFC 3261 22.4, RFC 7616 3.4), with {@code qop=auth} or without a qop, for both ends. */
public final class Digest {
    private static final String AUTH = "auth";

    private final DigestAlgorithm algorithm;
    private final String ha1;

    public Digest(DigestAlgorithm algorithm, String ha1) {
        this.algorithm = algorithm;
        this.ha1 = ha1;
    }

    /**
     * The Authorization that answers a challenge. It has {@code qop=auth}, the count and the cnonce if the challenge
     * offers that qop.
     */
    public static Credentials answer(
            Credentials challenge,
            String username,
            byte[] password,
            String method,
            String uri,
            int count,
            String cnonce) {
        DigestAlgorithm algorithm = DigestAlgorithm.of(challenge)
                .orElseThrow(() -> new IllegalArgumentException("the challenge names an unknown algorithm"));
        String realm = challenge.get("realm").orElse("");
        Credentials answer = Credentials.digest()
                .with("username", Syntax.quote(username))
                .with("realm", Syntax.quote(realm))
                .with("nonce", Syntax.quote(challenge.get("nonce").orElse("")))
                .with("uri", Syntax.quote(uri))
                .with("algorithm", algorithm.toString());
        if (Arrays.asList(challenge.get("qop").orElse("").split("\\s*,\\s*")).contains(AUTH)) {
            answer = answer.with("qop", AUTH)
                    .with("nc", String.format("%08x", count))
                    .with("cnonce", Syntax.quote(cnonce));
        }
        Optional<String> opaque = challenge.get("opaque");
        if (opaque.isPresent()) {
            answer = answer.with("opaque", Syntax.quote(opaque.get()));
        }
        Digest digest = new Digest(algorithm, algorithm.ha1(username, realm, password));
        return answer.with("response", Syntax.quote(digest.response(method, answer)));
    }

    /** The right response for the other parameters of these credentials. With no method it is the rspauth. */
    public String response(String method, Credentials credentials) {
        String ha2 = algorithm.hashJoined(method, credentials.get("uri").orElse(""));
        String nonce = credentials.get("nonce").orElse("");
        Optional<String> qop = credentials.get("qop");
        if (!qop.isPresent()) {
            return algorithm.hashJoined(ha1, nonce, ha2);
        }
        String count = credentials.get("nc").orElse("");
        return algorithm.hashJoined(ha1, nonce, count, credentials.get("cnonce").orElse(""), qop.get(), ha2);
    }

    /** Whether the credentials hold the right response. The time taken does not tell how much of it was right. */
    public boolean accepts(String method, Credentials credentials) {
        String given = credentials.get("response").orElse("").toLowerCase(Locale.ROOT);
        return credentials.get("qop").orElse(AUTH).equalsIgnoreCase(AUTH)
                && MessageDigest.isEqual(response(method, credentials).getBytes(UTF_8), given.getBytes(UTF_8));
    }
}

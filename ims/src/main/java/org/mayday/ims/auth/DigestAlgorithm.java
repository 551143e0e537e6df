package org.mayday.ims.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.mayday.ims.sip.Credentials;

/** The values of a digest's algorithm parameter (RFC 8760, RFC 3310, and RFC 4169 with TS 33.203 annex X). */
public enum DigestAlgorithm {
    MD5("MD5", "MD5"),
    SHA_256("SHA-256", "SHA-256"),
    AKA_V1_MD5("AKAv1-MD5", "MD5"),
    AKA_V2_SHA_256("AKAv2-SHA-256", "SHA-256");

    private final String token;
    private final String hash;

    DigestAlgorithm(String token, String hash) {
        this.token = token;
        this.hash = hash;
    }

    public static Optional<DigestAlgorithm> parse(String token) {
        return Arrays.stream(values())
                .filter(each -> each.token.equalsIgnoreCase(token))
                .findFirst();
    }

    /** The algorithm that a challenge or its answer names, which is MD5 if it names none. */
    public static Optional<DigestAlgorithm> of(Credentials credentials) {
        return parse(credentials.get("algorithm").orElse(MD5.token));
    }

    public boolean isAka() {
        return this == AKA_V1_MD5 || this == AKA_V2_SHA_256;
    }

    /** The digest password of an AKA run: in version 1 the octets of RES, in version 2 derived from all three keys. */
    public byte[] password(AkaKeys keys) {
        if (this != AKA_V2_SHA_256) {
            return keys.res();
        }
        try {
            Mac prf = Mac.getInstance("HmacSHA256");
            prf.init(new SecretKeySpec(Octets.join(keys.res(), keys.ik(), keys.ck()), "HmacSHA256"));
            return Base64.getEncoder().encode(prf.doFinal("http-digest-akav2-password".getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java has no HMAC-SHA-256", e);
        }
    }

    /** H(A1), which stands for the password in all that follows. */
    public String ha1(String username, String realm, byte[] password) {
        return hash(Octets.join((username + ':' + realm + ':').getBytes(UTF_8), password));
    }

    String hashJoined(String... parts) {
        return hash(String.join(":", parts).getBytes(UTF_8));
    }

    private String hash(byte[] data) {
        try {
            return Octets.hex(MessageDigest.getInstance(hash).digest(data));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java has no " + hash, e);
        }
    }

    @Override
    public String toString() {
        return token;
    }
}

package org.mayday.ims.auth;

import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;

/** An AKA challenge, RAND and AUTN, and its form as a digest nonce (RFC 3310 3.2). */
public final class AkaNonce {
    private static final int PART = 16;

    private final byte[] rand;
    private final byte[] autn;

    public AkaNonce(byte[] rand, byte[] autn) {
        this.rand = Octets.sized("RAND", rand, PART);
        this.autn = Octets.sized("AUTN", autn, PART);
    }

    /** From RAND followed by AUTN. Server data after them is ignored. */
    public static Optional<AkaNonce> of(byte[] octets) {
        if (octets.length < 2 * PART) {
            return Optional.empty();
        }
        return Optional.of(new AkaNonce(Arrays.copyOf(octets, PART), Arrays.copyOfRange(octets, PART, 2 * PART)));
    }

    public static Optional<AkaNonce> parse(String nonce) {
        try {
            return of(Base64.getDecoder().decode(nonce));
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }

    public byte[] rand() {
        return rand.clone();
    }

    public byte[] autn() {
        return autn.clone();
    }

    public byte[] octets() {
        return Octets.join(rand, autn);
    }

    @Override
    public String toString() {
        return Base64.getEncoder().encodeToString(octets());
    }
}

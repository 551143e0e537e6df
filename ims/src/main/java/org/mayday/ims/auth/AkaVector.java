package org.mayday.ims.auth;

import java.security.SecureRandom;
import java.util.stream.IntStream;

/** An authentication vector (TS 33.102 6.3.2): a challenge and what the right USIM derives from it. */
public final class AkaVector {
    private static final SecureRandom RANDOM = new SecureRandom();

    private final AkaNonce nonce;
    private final AkaKeys keys;

    public AkaVector(AkaNonce nonce, AkaKeys keys) {
        this.nonce = nonce;
        this.keys = keys;
    }

    /**
     * A vector with a fresh RAND. One whose RES has a zero octet is drawn again, since clients written in C, SIPp among
     * them, end the digest password there.
     */
    public static AkaVector generate(Milenage milenage, long sqn, byte[] amf) {
        byte[] rand = new byte[16];
        do {
            RANDOM.nextBytes(rand);
        } while (hasZero(milenage.f2(rand)));
        return of(milenage, rand, sqn, amf);
    }

    public static AkaVector of(Milenage milenage, byte[] rand, long sqn, byte[] amf) {
        byte[] hidden = Octets.xor(Octets.ofSqn(sqn), milenage.f5(rand));
        byte[] autn = Octets.join(hidden, amf, milenage.f1(rand, sqn, amf));
        return new AkaVector(new AkaNonce(rand, autn), milenage.keys(rand));
    }

    public AkaNonce nonce() {
        return nonce;
    }

    public AkaKeys keys() {
        return keys;
    }

    private static boolean hasZero(byte[] octets) {
        return IntStream.range(0, octets.length).anyMatch(i -> octets[i] == 0);
    }
}

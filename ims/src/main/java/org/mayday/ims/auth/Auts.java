package org.mayday.ims.auth;

import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import java.util.OptionalLong;

/** A USIM's request to resynchronise (TS 33.102 6.3.3), and its form in the auts parameter (RFC 3310 3.4). */
public final class Auts {
    private static final int LENGTH = 14;
    private static final int HIDDEN_SQN = 6;

    private final byte[] octets;

    public Auts(byte[] octets) {
        this.octets = Octets.sized("AUTS", octets, LENGTH);
    }

    /** What a USIM whose highest sequence number is {@code sqn} answers to a stale challenge. */
    public static Auts of(Milenage milenage, byte[] rand, long sqn) {
        byte[] hidden = Octets.xor(Octets.ofSqn(sqn), milenage.f5Star(rand));
        byte[] dummyAmf = new byte[2];
        return new Auts(Octets.join(hidden, milenage.f1Star(rand, sqn, dummyAmf)));
    }

    public static Optional<Auts> parse(String text) {
        try {
            return Optional.of(new Auts(Base64.getDecoder().decode(text)));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    /** The USIM's highest sequence number, unless MAC-S is wrong. */
    public OptionalLong sqn(Milenage milenage, byte[] rand) {
        long sqn = Octets.toSqn(Octets.xor(Arrays.copyOf(octets, HIDDEN_SQN), milenage.f5Star(rand)));
        boolean genuine = MessageDigest.isEqual(of(milenage, rand, sqn).octets, octets);
        return genuine ? OptionalLong.of(sqn) : OptionalLong.empty();
    }

    public byte[] octets() {
        return octets.clone();
    }

    @Override
    public String toString() {
        return Base64.getEncoder().encodeToString(octets);
    }
}

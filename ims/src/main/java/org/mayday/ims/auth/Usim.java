package org.mayday.ims.auth;

import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The USIM's side of AKA (TS 33.102 6.3.3). It accepts only a sequence number above all that it has accepted. */
public final class Usim {
    private final Milenage milenage;
    private long highestSqn;

    public Usim(Milenage milenage, long highestSqn) {
        this.milenage = milenage;
        this.highestSqn = highestSqn;
    }

    public synchronized Answer authenticate(AkaNonce challenge) {
        byte[] rand = challenge.rand();
        byte[] autn = challenge.autn();
        long sqn = Octets.toSqn(Octets.xor(Arrays.copyOf(autn, 6), milenage.f5(rand)));
        byte[] expectedMac = milenage.f1(rand, sqn, Arrays.copyOfRange(autn, 6, 8));
        if (!MessageDigest.isEqual(expectedMac, Arrays.copyOfRange(autn, 8, 16))) {
            return new Answer(null, null);
        }
        if (sqn <= highestSqn) {
            return new Answer(null, Auts.of(milenage, rand, highestSqn));
        }
        highestSqn = sqn;
        return new Answer(milenage.keys(rand), null);
    }

    public synchronized long highestSqn() {
        return highestSqn;
    }

    /** Keys, an AUTS, or with neither a MAC failure. */
    public static final class Answer {
        private final @Nullable AkaKeys keys;
        private final @Nullable Auts auts;

        private Answer(@Nullable AkaKeys keys, @Nullable Auts auts) {
            this.keys = keys;
            this.auts = auts;
        }

        /** Present if the challenge was genuine and fresh. */
        public Optional<AkaKeys> keys() {
            return Optional.ofNullable(keys);
        }

        /** Present if the challenge was genuine and stale. */
        public Optional<Auts> auts() {
            return Optional.ofNullable(auts);
        }

        /** The network does not know this USIM's keys. */
        public boolean isMacFailure() {
            return keys == null && auts == null;
        }
    }
}

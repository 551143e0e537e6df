package org.mayday.ims.hss;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import org.mayday.ims.auth.Auts;
import org.mayday.ims.auth.Milenage;
import org.mayday.ims.auth.Octets;

/** TS 33.102 6.3.5: the RAND of a stale challenge, and the USIM's answer to it. */
public final class Resynchronisation {
    private static final int RAND_LENGTH = 16;
    private static final int LENGTH = 30;

    private final byte[] rand;
    private final Auts auts;

    public Resynchronisation(byte[] rand, Auts auts) {
        this.rand = rand.clone();
        this.auts = auts;
    }

    /** From RAND followed by AUTS. */
    public static Optional<Resynchronisation> of(byte[] octets) {
        if (octets.length != LENGTH) {
            return Optional.empty();
        }
        Auts auts = new Auts(Arrays.copyOfRange(octets, RAND_LENGTH, LENGTH));
        return Optional.of(new Resynchronisation(Arrays.copyOf(octets, RAND_LENGTH), auts));
    }

    /** The USIM's highest sequence number, if the AUTS is genuine. */
    public OptionalLong sqn(Milenage milenage) {
        return auts.sqn(milenage, rand);
    }

    public byte[] octets() {
        return Octets.join(rand, auts.octets());
    }
}

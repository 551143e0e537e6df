package org.mayday.ops.lab.handset;

import org.mayday.ims.Imsi;
import org.mayday.ims.Plmn;
import org.mayday.ims.auth.Usim;

/** What a handset's SIM holds, and the way in which it authenticates (TS 24.229 5.1.1.2). */
public record HandsetUser(String domain, String privateIdentity, String publicIdentity, Secret secret) {
    /** What answers a challenge. Its text form hides it. */
    public sealed interface Secret {}

    /** GIBA: the network knows the user by the bearer. */
    public record None() implements Secret {}

    /** SIP digest. */
    public record Password(String text) implements Secret {
        @Override
        public String toString() {
            return "a password";
        }
    }

    /** IMS AKA. */
    public record Aka(Usim usim) implements Secret {}

    /** The identities that a SIM without an ISIM derives from its IMSI (TS 23.003 13). */
    public static HandsetUser of(Imsi imsi, Plmn home, Secret secret) {
        return new HandsetUser(home.homeDomain(), imsi + "@" + home.homeDomain(), imsi.temporaryIdentity(home), secret);
    }
}

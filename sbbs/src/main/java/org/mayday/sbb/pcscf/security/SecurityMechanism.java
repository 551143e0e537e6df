package org.mayday.sbb.pcscf.security;

import static org.mayday.ims.sip.HeaderName.SECURITY_CLIENT;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mayday.ims.secagree.SecurityList;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.AccessType;
import org.mayday.sbb.pcscf.handset.HandsetRegister;
import org.mayday.sbb.pcscf.handset.Registrations;

/** TS 24.229 5.2.2.1: how a registration is protected and authenticated. */
public enum SecurityMechanism {
    /** 5.2.2.2. */
    IPSEC,
    /** 5.2.2.4. */
    TLS,
    /** 5.2.2.3. */
    DIGEST,
    /** 5.2.2.5: the steps of digest, and the line if the CLF names it. */
    NASS,
    /** 5.2.2.6: the S-CSCF compares the handset's address, which the P-CSCF notes in its Via. */
    GIBA;

    /** Empty if the handset requires a security agreement and offers no mechanism that the P-CSCF has. */
    public static Optional<SecurityMechanism> choose(
            HandsetRegister register, Snapshot snapshot, Set<SecurityMechanism> available) {
        if (register.protection().isPresent()) {
            return Optional.of(register.set().isPresent() ? IPSEC : TLS);
        }
        if (register.requiresSecurityAgreement()) {
            // Behind a NAT, ESP would need UDP encapsulation.
            boolean ipsec =
                    register.proposal().isPresent() && !register.request().via().showsNat();
            boolean tls = !SecurityList.of(register.request(), SECURITY_CLIENT)
                    .offersOf(SecurityList.TLS)
                    .isEmpty();
            return Stream.of(IPSEC, TLS)
                    .filter(each -> available.contains(each) && (each == IPSEC ? ipsec : tls))
                    .findFirst();
        }
        AccessType access = snapshot.accessTypeOf(register.received().source());
        if (access == AccessType.NASS) {
            return Optional.of(NASS);
        }
        boolean mobile = access == AccessType.THREE_GPP;
        boolean giba = !register.credentials().isPresent()
                && mobile
                && snapshot.pcscf().giba();
        return Optional.of(giba ? GIBA : DIGEST);
    }

    /** 7.2A.2: what the S-CSCF is told of the protection, if anything. */
    public Optional<String> integrityProtected(HandsetRegister register, Registrations existing) {
        if (this == GIBA || !register.credentials().isPresent()) {
            return Optional.empty();
        }
        if (this == IPSEC) {
            boolean vouched = register.protection()
                    .filter(set -> !set.isTemporary() || register.answersChallenge())
                    .isPresent();
            // An emergency registration needs its own set, and so its own authentication.
            boolean ownSet = register.set()
                    .filter(set -> set.isEmergency() == register.isEmergency())
                    .isPresent();
            return Optional.of(vouched && ownSet ? "yes" : "no");
        }
        if (this == TLS && !register.protection().isPresent()) {
            return Optional.empty();
        }
        String prefix = this == TLS ? "tls-" : "ip-assoc-";
        if (existing.find(register::isSameUserAndKind).isPresent()) {
            return Optional.of(prefix + "yes");
        }
        boolean akaV2 = register.credentials()
                .flatMap(each -> each.get("algorithm"))
                .filter("AKAv2-SHA-256"::equalsIgnoreCase)
                .isPresent();
        if (this == TLS && akaV2) {
            return Optional.of("tls-connected");
        }
        return register.answersChallenge() ? Optional.of(prefix + "pending") : Optional.empty();
    }
}

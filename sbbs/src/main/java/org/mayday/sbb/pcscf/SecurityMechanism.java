package org.mayday.sbb.pcscf;

import java.util.Optional;
import java.util.function.Predicate;
import org.mayday.profiles.AccessType;
import org.mayday.profiles.Snapshot;

/** TS 24.229 5.2.2.1: how a registration is protected and authenticated. */
enum SecurityMechanism {
    /** 5.2.2.3. */
    DIGEST,
    /** 5.2.2.6: the S-CSCF compares the handset's address, which the P-CSCF notes in its Via. */
    GIBA;

    /** Empty if the handset requires a security agreement and offers no mechanism that the P-CSCF has. */
    static Optional<SecurityMechanism> choose(Register register, Snapshot snapshot) {
        if (register.requiresSecurityAgreement()) {
            return Optional.empty();
        }
        boolean mobile = snapshot.accessTypeOf(register.received().source()) == AccessType.THREE_GPP;
        boolean giba = !register.credentials().isPresent()
                && mobile
                && snapshot.pcscf().giba();
        return Optional.of(giba ? GIBA : DIGEST);
    }

    /** 7.2A.2: what the S-CSCF is told of the protection, if anything. */
    Optional<String> integrityProtected(Register register, Registrations existing) {
        if (this == GIBA || !register.credentials().isPresent()) {
            return Optional.empty();
        }
        Predicate<Registration> sameUser = registration -> registration.isEmergency() == register.isEmergency()
                && !register.privateIdentity().isEmpty()
                && registration.privateIdentity().equals(register.privateIdentity());
        if (existing.find(sameUser).isPresent()) {
            return Optional.of("ip-assoc-yes");
        }
        return register.credentials()
                .flatMap(credentials -> credentials.get("response"))
                .map(any -> "ip-assoc-pending");
    }
}

package org.mayday.sbb.scscf.registration;

import java.net.InetAddress;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.hss.AuthData;
import org.mayday.ims.sip.Status;
import org.mayday.profiles.rows.ScscfPolicy;
import org.mayday.sbb.scscf.registrar.Register;
import org.mayday.sbb.scscf.registrar.Registrar;
import org.mayday.sbb.scscf.registrar.ViaTrail;

/** Authentication by what the access network has already done, without a challenge. Each method gives a refusal or none. */
final class BundledAuthentication {
    private static final List<String> LINE_PARAMETERS = Arrays.asList("dsl-location", "eth-location", "fiber-location");

    private BundledAuthentication() {}

    /** TS 24.229 5.4.1.2.1E. The HSS was asked for this very request, so a mismatch is final. */
    static Optional<Verdict> byBearer(Register register, AuthData.Bearer bearer) {
        boolean matches = new ViaTrail(register)
                .handsetAddress()
                .filter(address -> bearer.addresses().stream().anyMatch(block -> block.contains(address)))
                .isPresent();
        return matches
                ? Optional.empty()
                : Optional.of(Verdict.unauthenticated(register, "the handset's address is not the subscriber's"));
    }

    /** 5.4.1.2.1D. Any other P-CSCF might pass on a line identifier that the handset made up. */
    static Optional<Verdict> byLine(Register register, AuthData.Lines lines, Registrar registrar) {
        boolean tispan = register.isFromOwnPcscf()
                || new ViaTrail(register)
                        .pcscfAddress()
                        .filter(registrar.policy()::isTispanPcscf)
                        .isPresent();
        if (!tispan || !register.isFromHomeNetwork(registrar.network())) {
            return Optional.of(
                    Verdict.unauthenticated(register, "the P-CSCF is not among the home network's tispanPcscfs"));
        }
        if (lines.identifiers().isEmpty()) {
            return Optional.of(
                    Verdict.refusal(register, Status.SERVER_INTERNAL_ERROR, "the HSS knows no line of this user"));
        }
        boolean matches = LINE_PARAMETERS.stream()
                .anyMatch(name -> register.providedAccess()
                        .flatMap(access -> access.parameter(name))
                        .filter(lines.identifiers()::contains)
                        .isPresent());
        return matches
                ? Optional.empty()
                : Optional.of(Verdict.unauthenticated(register, "the line is not the subscriber's"));
    }

    /** 5.4.1.2.2E. The node may come through an I-CSCF, so it is known by its Via. */
    static Optional<Verdict> byTrustedNode(Register register, ScscfPolicy policy) {
        Optional<InetAddress> node = new ViaTrail(register).firstNodeAddress();
        return !register.isFromOwnPcscf() && node.filter(policy::isAuthDoneNode).isPresent()
                ? Optional.empty()
                : Optional.of(Verdict.unauthenticated(register, "auth-done comes from none of authDoneNodes"));
    }
}

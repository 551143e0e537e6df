package org.mayday.sbb.scscf.registration;

import static org.mayday.ims.hss.AuthScheme.AKA;
import static org.mayday.ims.hss.AuthScheme.DIGEST;
import static org.mayday.ims.hss.AuthScheme.GIBA;
import static org.mayday.ims.hss.AuthScheme.NASS;
import static org.mayday.ims.hss.AuthScheme.UNKNOWN;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.auth.DigestAlgorithm;
import org.mayday.ims.hss.AuthScheme;
import org.mayday.profiles.rows.ScscfPolicy;
import org.mayday.sbb.scscf.registrar.Register;

/**
 * TS 24.229 5.4.1.1: which authentication a REGISTER gets. Each case lists the schemes to ask the HSS for. The first is
 * the clause's; a second is tried if the subscriber lacks it, and always means a challenge. Case 3 is {@link
 * Register#privateIdentity}, and case 12 is {@link WebToken}.
 */
enum AuthenticationCase {
    UNPROTECTED_AKA("1", AKA),
    PROTECTED_AKA("2", AKA),
    AKA_OVER_TLS("2A", AKA),
    FIXED_LINE_WITHOUT_DIGEST("4", NASS),
    NON_3GPP_WITHOUT_NASS("5", DIGEST),
    /** A plain SIP phone sends no Authorization at first either. */
    MOBILE_BEARER("6", GIBA, DIGEST),
    OTHER_ACCESS("7", DIGEST),
    FIXED_LINE("8", UNKNOWN),
    /** AKA without a security association looks the same to a P-CSCF, here and in the next case. */
    UNMARKED("9", UNKNOWN, AKA),
    PROTECTED_DIGEST("10", DIGEST, AKA),
    AUTH_DONE("11");

    private static final Pattern FIXED_ACCESS = Pattern.compile("(?i).*DSL.*|IEEE-802\\.3.*|Ethernet|.*PON\\d*|Fiber");
    private static final Pattern MOBILE_ACCESS = Pattern.compile("(?i)3GPP-.*");

    private final String number;

    @SuppressWarnings("ImmutableEnumChecker") // It is never handed out.
    private final List<AuthScheme> schemes;

    AuthenticationCase(String number, AuthScheme... schemes) {
        this.number = number;
        this.schemes = Arrays.asList(schemes);
    }

    /** Empty if {@code integrity-protected} has a value that no case knows. */
    static Optional<AuthenticationCase> of(Register register, ScscfPolicy policy) {
        if (!register.credentials().isPresent()) {
            return Optional.of(byAccess(register, policy));
        }
        switch (register.credential("integrity-protected").orElse("").toLowerCase(Locale.ROOT)) {
            case "no":
                return Optional.of(UNPROTECTED_AKA);
            case "yes":
                return Optional.of(PROTECTED_AKA);
            case "tls-connected":
                return namesAkaV2(register) ? Optional.of(AKA_OVER_TLS) : Optional.empty();
            case "":
                return Optional.of(UNMARKED);
            case "tls-pending":
            case "tls-yes":
            case "ip-assoc-pending":
            case "ip-assoc-yes":
                return Optional.of(PROTECTED_DIGEST);
            case "auth-done":
                return Optional.of(AUTH_DONE);
            default:
                return Optional.empty();
        }
    }

    private static AuthenticationCase byAccess(Register register, ScscfPolicy policy) {
        Optional<String> access = register.providedAccess().map(AccessNetworkInfo::accessType);
        if (!access.isPresent() || MOBILE_ACCESS.matcher(access.get()).matches()) {
            return MOBILE_BEARER;
        }
        if (!policy.supports(NASS)) {
            return NON_3GPP_WITHOUT_NASS;
        }
        if (!FIXED_ACCESS.matcher(access.get()).matches()) {
            return OTHER_ACCESS;
        }
        return policy.supports(DIGEST) ? FIXED_LINE : FIXED_LINE_WITHOUT_DIGEST;
    }

    private static boolean namesAkaV2(Register register) {
        return register.credentials().flatMap(DigestAlgorithm::of).equals(Optional.of(DigestAlgorithm.AKA_V2_SHA_256));
    }

    /** What to ask the HSS for, in order. */
    List<AuthScheme> schemesToAsk(ScscfPolicy policy) {
        return schemes.stream()
                .filter(asked -> Arrays.stream(AuthScheme.values())
                        .anyMatch(each -> asked.covers(each) && policy.supports(each)))
                .collect(Collectors.toList());
    }

    boolean allows(AuthScheme answered, ScscfPolicy policy) {
        return policy.supports(answered) && schemes.stream().anyMatch(asked -> asked.covers(answered));
    }

    /** Version 2 is for a handset that asks for it and sets up no IPsec. */
    DigestAlgorithm akaAlgorithm(Register register) {
        boolean ipsec = this == UNPROTECTED_AKA || this == PROTECTED_AKA;
        return !ipsec && namesAkaV2(register) ? DigestAlgorithm.AKA_V2_SHA_256 : DigestAlgorithm.AKA_V1_MD5;
    }

    @Override
    public String toString() {
        return "case " + number;
    }
}

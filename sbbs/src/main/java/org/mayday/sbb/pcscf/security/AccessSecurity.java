package org.mayday.sbb.pcscf.security;

import static org.mayday.ims.sip.HeaderName.SECURITY_SERVER;
import static org.mayday.ims.sip.HeaderName.UNSUPPORTED;
import static org.mayday.ims.sip.HeaderName.WWW_AUTHENTICATE;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mayday.ims.Role;
import org.mayday.ims.auth.Octets;
import org.mayday.ims.secagree.SaSet;
import org.mayday.ims.secagree.SecurityList;
import org.mayday.ims.sip.Credentials;
import org.mayday.ims.sip.Listener;
import org.mayday.ims.sip.Protection;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ra.sip.ipsec.type.Installation;
import org.mayday.ra.sip.ipsec.type.SecurityAssociations;
import org.mayday.ra.store.type.Store;
import org.mayday.sbb.pcscf.handset.HandsetRegister;
import org.mayday.sbb.pcscf.handset.RegisterOutcome;
import org.mayday.sbb.pcscf.handset.Registration;
import org.mayday.sbb.pcscf.handset.Registrations;

/** TS 24.229 5.2.2.2 and 5.2.2.4: what the P-CSCF does about IPsec and TLS while one REGISTER passes. */
public final class AccessSecurity {
    /** A set outlasts its registration by this much. */
    private static final long GRACE_MILLIS = 30_000;

    private static final Pattern KEY = Pattern.compile("\\p{XDigit}{32}");

    private final HandsetRegister register;
    private final SecurityAssociations associations;
    private final Store store;
    private final List<String> mediaMechanisms;
    private final Set<SecurityMechanism> available = EnumSet.noneOf(SecurityMechanism.class);

    public AccessSecurity(
            HandsetRegister register,
            SecurityAssociations associations,
            Store store,
            List<Listener> listeners,
            List<String> mediaMechanisms) {
        this.register = register;
        this.associations = associations;
        this.store = store;
        this.mediaMechanisms = mediaMechanisms;
        if (associations.serves(local())) {
            available.add(SecurityMechanism.IPSEC);
        }
        if (listeners.stream().anyMatch(each -> each.role() == Role.PCSCF && each.kind() == Listener.Kind.TLS)) {
            available.add(SecurityMechanism.TLS);
        }
    }

    public Set<SecurityMechanism> available() {
        return available;
    }

    /** The refusal of a protected REGISTER, if it deserves one. */
    public Optional<RegisterOutcome> check(Registrations existing) {
        if (!register.protection().isPresent()) {
            return Optional.empty();
        }
        return SecurityAgreement.check(
                register,
                existing,
                store.get(SecurityAgreement.KIND, SecurityAgreement.keyOf(register, register.set())));
    }

    /** The home network's 401 as the handset is to get it. {@code installing} hears of a set that it must wait for. */
    public SipResponse challenge(
            SipResponse unauthorized, SecurityMechanism mechanism, Consumer<Installation> installing) {
        List<String> server = new ArrayList<>();
        Optional<SaSet> set = Optional.empty();
        if (mechanism == SecurityMechanism.IPSEC) {
            Optional<Credentials> aka = unauthorized.lines(WWW_AUTHENTICATE).stream()
                    .map(Credentials::parse)
                    .filter(each -> hasKey(each, "ck") && hasKey(each, "ik"))
                    .findFirst();
            if (!aka.isPresent() || !register.proposal().isPresent()) {
                return withoutIpsec("the home network's challenge, or the handset's offer, allows no IPsec");
            }
            set = associations.propose(register.proposal().get(), local());
            if (!set.isPresent()) {
                return register.request()
                        .response(Status.FORBIDDEN)
                        .because("the offered port or SPIs are in use, or too many associations are being set up");
            }
            installing.accept(associations.install(set.get(), key(aka.get(), "ck"), key(aka.get(), "ik")));
            server.addAll(set.get().pcscf().offers());
        }
        boolean agrees =
                set.isPresent() || (mechanism == SecurityMechanism.TLS && register.requiresSecurityAgreement());
        if (agrees && available.contains(SecurityMechanism.TLS)) {
            server.add(SecurityList.TLS + ";q=0.1");
        }
        server.addAll(forMedia());
        if (agrees) {
            SecurityAgreement agreed = SecurityAgreement.of(register, server, System.currentTimeMillis());
            store.update(
                    SecurityAgreement.KIND, SecurityAgreement.keyOf(register, set), earlier -> Optional.of(agreed));
        }
        return unauthorized.withAll(SECURITY_SERVER, server);
    }

    /** So that the handset can register again without a security agreement. */
    public SipResponse withoutIpsec(String cause) {
        return register.request()
                .response(Status.BAD_EXTENSION)
                .with(UNSUPPORTED, "sec-agree")
                .because(cause);
    }

    /** A final response other than 401 sets the lifetime of the set that the REGISTER came over. */
    public SipResponse conclude(SipResponse response, Registrations now) {
        register.set().ifPresent(set -> {
            Optional<Registration> standing = now.find(each -> each.isEmergency() == set.isEmergency());
            boolean temporary =
                    register.protection().filter(Protection::isTemporary).isPresent();
            if (response.isSuccess() && standing.isPresent()) {
                associations.establish(set, standing.get().expiry() + GRACE_MILLIS);
            } else if (temporary ? !response.is(Status.INTERVAL_TOO_BRIEF) : !standing.isPresent()) {
                associations.release(set);
            }
        });
        return response.isSuccess() ? response.withAll(SECURITY_SERVER, forMedia()) : response;
    }

    /** 7.2A.7: of the handset's media plane mechanisms, those that the operator's network has. */
    private List<String> forMedia() {
        List<String> offered =
                register.mediaSecurity().stream().map(SecurityList::nameOf).collect(Collectors.toList());
        return mediaMechanisms.stream()
                .filter(offered::contains)
                .map(name -> name + ";mediasec")
                .collect(Collectors.toList());
    }

    private InetAddress local() {
        return register.received().flow().listener().bound().getAddress();
    }

    private static boolean hasKey(Credentials challenge, String name) {
        return KEY.matcher(challenge.get(name).orElse("")).matches();
    }

    private static byte[] key(Credentials challenge, String name) {
        return Octets.fromHex(challenge.get(name).orElse(""));
    }
}

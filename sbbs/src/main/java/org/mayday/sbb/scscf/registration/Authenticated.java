package org.mayday.sbb.scscf.registration;

import static org.mayday.ims.sip.HeaderName.AUTHENTICATION_INFO;
import static org.mayday.ims.sip.HeaderName.PATH;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.mayday.ims.hss.HssAnswer;
import org.mayday.ims.hss.ServerAssignment;
import org.mayday.ims.hss.UserProfile;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.profiles.rows.ScscfPolicy;
import org.mayday.sbb.scscf.registrar.Binding;
import org.mayday.sbb.scscf.registrar.Change;
import org.mayday.sbb.scscf.registrar.Register;
import org.mayday.sbb.scscf.registrar.Registrar;

/** TS 24.229 5.4.1.2.2, 5.4.1.4 and 5.4.8.2: what a REGISTER does to the bindings once its sender is known. */
final class Authenticated implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Register register;
    private final String means;
    private final boolean byAka;
    private final List<String> authenticationInfo;

    Authenticated(Register register, String means, boolean byAka, List<String> authenticationInfo) {
        this.register = register;
        this.means = means;
        this.byAka = byAka;
        this.authenticationInfo = authenticationInfo;
    }

    RegistrationStep begin(Registrar registrar) {
        List<Binding> held = held(registrar);
        if (held.stream().anyMatch(this::isNewerThanRequest)) {
            return Verdict.refusal(
                    register, Status.SERVER_INTERNAL_ERROR, "a later REGISTER of this Call-ID was served already");
        }
        // A query is answered with the user's identities, which only the HSS has while there is no binding.
        boolean query = register.contacts().isEmpty() && !register.removesAll();
        if (query && held.isEmpty()) {
            return actions -> actions.ask(new ServerAssignment(
                    register.privateIdentity(), register.publicIdentity(), false, ServerAssignment.Type.NO_ASSIGNMENT));
        }
        if (!register.binds()) {
            return held.isEmpty() ? withoutBinding() : apply(held.get(0).profile(), registrar);
        }
        ServerAssignment assignment = new ServerAssignment(
                register.privateIdentity(), register.publicIdentity(), register.isEmergency(), assignmentType(held));
        return actions -> actions.ask(assignment);
    }

    /** TS 29.228 annex G: an emergency registration leaves the user's state at the HSS as it is. */
    private ServerAssignment.Type assignmentType(List<Binding> held) {
        boolean registered = held.stream().anyMatch(binding -> !binding.isEmergency());
        if (register.isEmergency()) {
            return registered ? ServerAssignment.Type.NO_ASSIGNMENT : ServerAssignment.Type.UNREGISTERED_USER;
        }
        return registered ? ServerAssignment.Type.RE_REGISTRATION : ServerAssignment.Type.REGISTRATION;
    }

    /** While the HSS is away, or if it sends no profile with a refresh, the one that a binding holds will do. An emergency registration needs none. */
    Verdict after(HssAnswer answer, Registrar registrar) {
        boolean refused = answer.result() != HssAnswer.Result.AWAY && answer.result() != HssAnswer.Result.SUCCESS;
        Optional<UserProfile> profile = !refused && !answer.profile().isPresent()
                ? held(registrar).stream().findFirst().map(Binding::profile)
                : answer.profile();
        if (!profile.isPresent() && register.isEmergency() && answer.result() == HssAnswer.Result.SUCCESS) {
            profile = UserProfile.ofIdentity(register.publicIdentity());
        }
        if (!profile.isPresent()) {
            return register.binds() ? Verdict.of(register, answer) : withoutBinding();
        }
        if (!profile.get().identity(register.publicIdentity()).isPresent()) {
            return Verdict.unauthenticated(register, "the user's profile lacks this public identity");
        }
        if (!register.isEmergency() && profile.get().usableIdentities().isEmpty()) {
            return Verdict.refusal(register, Status.FORBIDDEN, "all of the user's identities are barred");
        }
        return apply(profile.get(), registrar);
    }

    private Verdict apply(UserProfile profile, Registrar registrar) {
        List<Change> changes =
                registrar.bindings().change(register.privateIdentity(), bindings -> edit(bindings, profile, registrar));
        String what = register.binds() ? "is registered" : "has removed or listed its bindings";
        return accepted(new SuccessfulRegistration(register, profile, registrar).response(), what, changes);
    }

    private List<Change> edit(List<Binding> bindings, UserProfile profile, Registrar registrar) {
        List<Change> changes = new ArrayList<>();
        List<Binding> made = new ArrayList<>();
        for (NameAddress contact : register.contacts()) {
            Predicate<Binding> named = binding -> isConcerned(binding) && binding.isNamedBy(contact);
            long millis = TimeUnit.SECONDS.toMillis(granted(contact, registrar.policy()));
            made.removeIf(named);
            if (millis == 0) {
                changes.addAll(Change.remove(bindings, named, Change.Cause.UNREGISTERED));
            } else {
                Binding binding = new Binding(register, contact, byAka, registrar.now() + millis, profile);
                changes.add(new Change(
                        binding, bindings.removeIf(named) ? Change.Cause.REFRESHED : Change.Cause.REGISTERED));
                made.add(binding);
            }
        }
        changes.addAll(Change.remove(bindings, earlier -> isReplaced(earlier, made), Change.Cause.UNREGISTERED));
        bindings.addAll(made);
        List<Binding> normal =
                bindings.stream().filter(binding -> !binding.isEmergency()).collect(Collectors.toList());
        List<Binding> surplus = normal.subList(0, Math.max(normal.size() - Screening.MOST_CONTACTS, 0));
        changes.addAll(Change.remove(bindings, surplus::contains, Change.Cause.UNREGISTERED));
        return changes;
    }

    /** A private identity is one handset: its new contact replaces the old, unless both are flows of RFC 5626. */
    private boolean isReplaced(Binding earlier, List<Binding> made) {
        boolean displaced =
                made.stream().anyMatch(binding -> binding.isEmergency() || !binding.isFlow() || !earlier.isFlow());
        return isConcerned(earlier) && (displaced || register.removesAll());
    }

    /** The two kinds of registration never touch each other. A user has one emergency binding, whatever its identity. */
    private boolean isConcerned(Binding binding) {
        return register.isEmergency()
                ? binding.isEmergency()
                : !binding.isEmergency() && binding.covers(register.publicIdentity());
    }

    /** RFC 3261 10.3 step 7. */
    private boolean isNewerThanRequest(Binding binding) {
        SipRequest request = register.request();
        return isConcerned(binding)
                && binding.callId().equals(request.callId())
                && binding.sequence() > request.sequenceNumber();
    }

    private long granted(NameAddress contact, ScscfPolicy policy) {
        return Math.min(
                register.secondsOf(contact), register.isEmergency() ? policy.emergencyExpires() : policy.maxExpires());
    }

    private List<Binding> held(Registrar registrar) {
        List<Binding> held = registrar.bindings().ofUser(register.privateIdentity());
        held.removeIf(binding -> !binding.covers(register.publicIdentity()));
        return held;
    }

    private Verdict withoutBinding() {
        return accepted(
                register.request().response(Status.OK).withLinesOf(register.request(), PATH),
                "has no binding",
                Collections.emptyList());
    }

    private Verdict accepted(SipResponse response, String what, List<Change> changes) {
        return Verdict.accepted(
                response.withAll(AUTHENTICATION_INFO, authenticationInfo), what + ", known by " + means, changes);
    }
}

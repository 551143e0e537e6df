package org.mayday.sbb.scscf.registration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.auth.AkaNonce;
import org.mayday.ims.auth.AkaVector;
import org.mayday.ims.auth.Auts;
import org.mayday.ims.auth.DigestAlgorithm;
import org.mayday.ims.auth.Octets;
import org.mayday.ims.hss.AuthData;
import org.mayday.ims.hss.AuthScheme;
import org.mayday.ims.hss.HssAnswer;
import org.mayday.ims.hss.MultimediaAuth;
import org.mayday.ims.hss.Resynchronisation;
import org.mayday.ims.hss.ServerAssignment;
import org.mayday.ims.sip.Credentials;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Syntax;
import org.mayday.sbb.scscf.registrar.Challenge;
import org.mayday.sbb.scscf.registrar.Register;
import org.mayday.sbb.scscf.registrar.Registrar;

/** TS 24.229 5.4.1.2 and 5.4.8.2: one REGISTER on its way through the S-CSCF, from its authentication to its 200. */
final class RegistrationProcedure {

    /** 5.4.1.2.3A. */
    private static final int MOST_RESYNCHRONISATIONS = 2;

    private final Register register;
    private final List<AuthScheme> untried = new ArrayList<>();
    private AuthenticationCase kind = AuthenticationCase.UNMARKED;
    private int resynchronisations;

    /** Whether the request quotes a nonce that is spent or has expired. */
    private boolean stale;

    private @Nullable Authenticated authenticated;

    RegistrationProcedure(Register register) {
        this.register = register;
    }

    RegistrationProcedure(RegistrationState state) {
        register = state.register;
        untried.addAll(state.untried);
        kind = state.kind;
        resynchronisations = state.resynchronisations;
        stale = state.stale;
        authenticated = state.authenticated;
    }

    RegistrationState state() {
        return new RegistrationState(register, untried, kind, resynchronisations, stale, authenticated);
    }

    Register register() {
        return register;
    }

    RegistrationStep begin(Registrar registrar) {
        Optional<Verdict> refusal = Screening.of(register, registrar.policy());
        if (refusal.isPresent()) {
            return refusal.get();
        }
        Optional<AuthenticationCase> chosen = AuthenticationCase.of(register, registrar.policy());
        if (!chosen.isPresent()) {
            return Verdict.refusal(register, Status.FORBIDDEN, "no authentication fits this integrity-protected");
        }
        kind = chosen.get();
        untried.addAll(kind.schemesToAsk(registrar.policy()));
        if (kind == AuthenticationCase.AUTH_DONE) {
            return unless(
                    BundledAuthentication.byTrustedNode(register, registrar.policy()), "a trusted node", registrar);
        }
        Optional<Challenge> challenge = registrar
                .challenges()
                .quotedBy(register)
                .filter(quoted -> kind.allows(quoted.scheme(), registrar.policy()));
        if (challenge.isPresent()) {
            return answering(challenge.get(), register.credentials().orElseGet(Credentials::digest), registrar);
        }
        if (kind == AuthenticationCase.PROTECTED_AKA && hasSecurityAssociation(registrar)) {
            return proceed(
                    new Authenticated(register, "its security association", true, Collections.emptyList()), registrar);
        }
        stale = register.credential("response").isPresent();
        return askForAuthData();
    }

    /** 5.4.1.2.2: what comes over the association of an earlier AKA run needs no new one. */
    private boolean hasSecurityAssociation(Registrar registrar) {
        return registrar.bindings().ofUser(register.privateIdentity()).stream()
                .anyMatch(binding -> binding.isByAka() && binding.isEmergency() == register.isEmergency());
    }

    /** 5.4.1.2.2, 5.4.1.2.2A and 5.4.1.2.3. */
    private RegistrationStep answering(Challenge challenge, Credentials credentials, Registrar registrar) {
        boolean aka = challenge.scheme() == AuthScheme.AKA;
        if (!challenge.fitsCallOf(register)) {
            return failed(challenge, "the answer has not the Call-ID of its challenge", registrar);
        }
        if (aka && credentials.get("auts").isPresent()) {
            return resynchronise(challenge, credentials.get("auts").get(), registrar);
        }
        if (!credentials.get("response").isPresent()) {
            return aka ? failed(challenge, "the USIM found the challenge's MAC wrong", registrar) : askForAuthData();
        }
        if (kind == AuthenticationCase.UNPROTECTED_AKA) {
            // The answer counts only over the security association that the challenge set up.
            return askForAuthData();
        }
        if (!challenge.isAnsweredBy(credentials)) {
            return failed(challenge, "the response is wrong", registrar);
        }
        if (!registrar.challenges().spend(register, challenge, credentials)) {
            stale = true;
            return askForAuthData();
        }
        return proceed(
                new Authenticated(register, challenge.scheme().toString(), aka, challenge.proofFor(credentials)),
                registrar);
    }

    private RegistrationStep resynchronise(Challenge challenge, String auts, Registrar registrar) {
        Optional<Resynchronisation> request = AkaNonce.parse(challenge.nonce())
                .flatMap(nonce -> Auts.parse(auts).map(parsed -> new Resynchronisation(nonce.rand(), parsed)));
        if (!request.isPresent()) {
            return failed(challenge, "the AUTS is malformed", registrar);
        }
        if (challenge.resynchronisations() >= MOST_RESYNCHRONISATIONS) {
            return failed(challenge, "the USIM refuses every sequence number", registrar);
        }
        registrar.challenges().close(register, challenge);
        resynchronisations = challenge.resynchronisations() + 1;
        untried.clear();
        return ask(AuthScheme.AKA, request.get());
    }

    /** A failure never ends a registration that exists. Without one, the HSS may forget this S-CSCF. */
    private RegistrationStep failed(Challenge challenge, String reason, Registrar registrar) {
        registrar.challenges().close(register, challenge);
        boolean registered =
                !registrar.bindings().ofUser(register.privateIdentity()).isEmpty();
        return actions -> {
            if (!registered) {
                actions.tell(new ServerAssignment(
                        register.privateIdentity(),
                        register.publicIdentity(),
                        false,
                        ServerAssignment.Type.AUTHENTICATION_FAILURE));
            }
            actions.conclude(Verdict.unauthenticated(register, reason));
        };
    }

    private RegistrationStep askForAuthData() {
        return untried.isEmpty()
                ? Verdict.unauthenticated(register, "authSchemes has none for " + kind)
                : ask(untried.remove(0), null);
    }

    private RegistrationStep ask(AuthScheme scheme, @Nullable Resynchronisation resynchronisation) {
        return actions -> actions.ask(new MultimediaAuth(
                register.privateIdentity(),
                register.publicIdentity(),
                register.isEmergency(),
                scheme,
                resynchronisation));
    }

    RegistrationStep after(HssAnswer answer, Registrar registrar) {
        if (authenticated != null) {
            return authenticated.after(answer, registrar);
        }
        if (answer.result() == HssAnswer.Result.SCHEME_UNSUPPORTED && !untried.isEmpty()) {
            return askForAuthData();
        }
        if (!answer.authData().isPresent()) {
            return Verdict.of(register, answer);
        }
        AuthData data = answer.authData().get();
        if (!kind.allows(data.scheme(), registrar.policy())) {
            return Verdict.unauthenticated(
                    register, "the subscriber's scheme, " + data.scheme() + ", does not fit " + kind);
        }
        if (data instanceof AuthData.Bearer) {
            return unless(BundledAuthentication.byBearer(register, (AuthData.Bearer) data), "its address", registrar);
        }
        if (data instanceof AuthData.Lines) {
            return unless(
                    BundledAuthentication.byLine(register, (AuthData.Lines) data, registrar), "its line", registrar);
        }
        return data instanceof AuthData.Aka
                ? challenge(((AuthData.Aka) data).vector(), registrar)
                : challenge((AuthData.Password) data, registrar);
    }

    /** 5.4.1.2.1A. The keys are for the P-CSCF's security associations; in version 2 they are part of the password. */
    private Verdict challenge(AkaVector vector, Registrar registrar) {
        DigestAlgorithm algorithm = kind.akaAlgorithm(register);
        String realm = registrar.network().domain();
        Challenge challenge = Challenge.aka(register, algorithm, vector, realm, resynchronisations, registrar.now());
        registrar.challenges().add(register, challenge);
        Credentials header = challenge.header(realm);
        if (algorithm == DigestAlgorithm.AKA_V1_MD5) {
            header = header.with("ck", Syntax.quote(Octets.hex(vector.keys().ck())))
                    .with("ik", Syntax.quote(Octets.hex(vector.keys().ik())));
        }
        return Verdict.challenge(register, header, AuthScheme.AKA);
    }

    /** 5.4.1.2.1B. */
    private Verdict challenge(AuthData.Password password, Registrar registrar) {
        Challenge challenge = Challenge.digest(register, password, registrar.now());
        registrar.challenges().add(register, challenge);
        Credentials header = challenge.header(password.realm());
        return Verdict.challenge(register, stale ? header.with("stale", "true") : header, AuthScheme.DIGEST);
    }

    private RegistrationStep unless(Optional<Verdict> refusal, String means, Registrar registrar) {
        return refusal.isPresent()
                ? refusal.get()
                : proceed(new Authenticated(register, means, false, Collections.emptyList()), registrar);
    }

    private RegistrationStep proceed(Authenticated next, Registrar registrar) {
        authenticated = next;
        return next.begin(registrar);
    }
}

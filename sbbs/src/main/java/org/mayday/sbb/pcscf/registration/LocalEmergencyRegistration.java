package org.mayday.sbb.pcscf.registration;

import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.PATH;
import static org.mayday.ims.sip.HeaderName.P_ASSOCIATED_URI;
import static org.mayday.ims.sip.HeaderName.UNSUPPORTED;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.mayday.ims.EpsIdentities;
import org.mayday.ims.Imsi;
import org.mayday.ims.Msisdn;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Status;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.PcscfPolicy;
import org.mayday.sbb.pcscf.handset.AlternativeService;
import org.mayday.sbb.pcscf.handset.HandsetRegister;
import org.mayday.sbb.pcscf.handset.HomeNetwork;
import org.mayday.sbb.pcscf.handset.RegisterOutcome;
import org.mayday.sbb.pcscf.policy.PcrfAnswer;

/** TS 24.229 5.2.10.1, TS 23.167 annex K: an emergency registration that the visited P-CSCF answers itself. */
final class LocalEmergencyRegistration {
    private final HandsetRegister register;
    private final Snapshot snapshot;
    private final PcscfPolicy policy;
    private final SipUri path;

    LocalEmergencyRegistration(HandsetRegister register, Snapshot snapshot, SipUri path) {
        this.register = register;
        this.snapshot = snapshot;
        this.policy = snapshot.pcscf();
        this.path = path;
    }

    /** K.3 step 8: nobody here can authenticate the user, so the handset must come again without asking for that. */
    RegisterOutcome beforePcrf() {
        if (register.credentials().isPresent() || register.requiresSecurityAgreement()) {
            SipResponse refusal = policy.giba()
                    ? response(Status.BAD_EXTENSION).with(UNSUPPORTED, "sec-agree")
                    : response(Status.FORBIDDEN);
            return callAnonymously(refusal, "this network cannot authenticate the user");
        }
        if (register.deregisters()) {
            return RegisterOutcome.respond(response(Status.NOT_IMPLEMENTED), "an emergency registration only expires");
        }
        return RegisterOutcome.askPcrf("an emergency registration without the home network");
    }

    RegisterOutcome decide(PcrfAnswer answer) {
        EpsIdentities known = answer.identities();
        if (!known.imsi().isPresent()) {
            return callAnonymously(response(Status.FORBIDDEN), "no IMSI is known: " + answer.describe());
        }
        if (policy.verifyIdentity() && !known.imsi().equals(register.imsi())) {
            return RegisterOutcome.respond(response(Status.FORBIDDEN), "the IMSI is not the one that the PCRF knows");
        }
        if (policy.verifyIdentity()
                && known.imei().isPresent()
                && register.imei().isPresent()
                && !known.imei().equals(register.imei())) {
            return RegisterOutcome.respond(response(Status.FORBIDDEN), "the IMEI is not the one that the PCRF knows");
        }
        List<NameAddress> identities = associatedIdentities(known.imsi().get(), known.msisdn());
        return RegisterOutcome.respond(
                accepted(identities), "registered as " + identities.get(0) + " by the PCRF's identities");
    }

    /** Steps 2b and 2c. The first is the default. */
    private List<NameAddress> associatedIdentities(Imsi imsi, Optional<Msisdn> msisdn) {
        if (msisdn.isPresent()) {
            return Arrays.asList(
                    NameAddress.of(msisdn.get().sipUri(snapshot.network().domain())),
                    NameAddress.of(msisdn.get().telUri()));
        }
        String domain = HomeNetwork.of(register.request().uri(), snapshot).domain();
        return Collections.singletonList(
                NameAddress.of(imsi.temporaryIdentity(HomeNetwork.of(imsi, domain, snapshot))));
    }

    private SipResponse accepted(List<NameAddress> identities) {
        NameAddress contact = register.contact().orElseThrow(IllegalStateException::new);
        long seconds = Math.min(
                HandsetRegister.secondsOf(contact, register.request()),
                snapshot.scscf().emergencyExpires());
        return response(Status.OK)
                .with(CONTACT, contact.with("expires", Long.toString(seconds)))
                .with(PATH, NameAddress.of(path.toString()))
                .with(
                        P_ASSOCIATED_URI,
                        identities.stream().map(NameAddress::toString).collect(Collectors.joining(", ")));
    }

    private RegisterOutcome callAnonymously(SipResponse refusal, String reason) {
        return RegisterOutcome.respond(AlternativeService.inviteAnonymousCall(refusal, path, policy), reason);
    }

    private SipResponse response(Status status) {
        return register.request().response(status);
    }
}

package org.mayday.sbb.pcscf.registration;

import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.PATH;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.P_VISITED_NETWORK_ID;
import static org.mayday.ims.sip.HeaderName.REQUIRE;
import static org.mayday.ims.sip.HeaderName.ROUTE;
import static org.mayday.ims.sip.HeaderName.TO;
import static org.mayday.ims.sip.HeaderName.UNSUPPORTED;

import java.util.Optional;
import org.mayday.ims.sip.Credentials;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Syntax;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.Network;
import org.mayday.profiles.rows.PcscfPolicy;
import org.mayday.ra.sip.type.Signer;
import org.mayday.sbb.Charging;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.pcscf.handset.AlternativeService;
import org.mayday.sbb.pcscf.handset.Association;
import org.mayday.sbb.pcscf.handset.EmergencyPriority;
import org.mayday.sbb.pcscf.handset.HandsetRegister;
import org.mayday.sbb.pcscf.handset.HomeNetwork;
import org.mayday.sbb.pcscf.handset.RegisterOutcome;
import org.mayday.sbb.pcscf.handset.Registrations;
import org.mayday.sbb.pcscf.security.SecurityMechanism;
import org.mayday.sbb.pcscf.security.TrustBoundary;
import org.mayday.sbb.proxy.Topology;

/** TS 24.229 5.2.2.1 and 5.2.10.1: what becomes of a REGISTER from a handset. */
final class RegistrationRequest {
    private final HandsetRegister register;
    private final Topology topology;
    private final Snapshot snapshot;
    private final PcscfPolicy policy;
    private final HomeNetwork home;
    private final SipUri path;
    private Optional<String> line = Optional.empty();

    RegistrationRequest(HandsetRegister register, Topology topology, Signer signer) {
        this.register = register;
        this.topology = topology;
        snapshot = topology.snapshot();
        policy = snapshot.pcscf();
        home = HomeNetwork.of(register.request().uri(), snapshot);
        path = Association.pathOf(register.received(), register.isEmergency(), signer);
    }

    /** 5.2.2.5: with the P-Access-Network-Info that the CLF's answer makes. */
    RegistrationRequest onLine(String accessNetworkInfo) {
        line = Optional.of(accessNetworkInfo);
        return this;
    }

    RegisterOutcome decide(Registrations existing, Optional<SecurityMechanism> mechanism, Dialog dialog) {
        if (!register.request().address(TO).isPresent()) {
            return RegisterOutcome.refuse(register.request(), Status.BAD_REQUEST, "To names no identity");
        }
        if (register.isEmergency() && isAnsweredLocally()) {
            return local().beforePcrf();
        }
        if (!home.isReachable()) {
            return refuse(
                    register.request().response(Status.FORBIDDEN),
                    "there is no IMS interconnect with " + home.domain());
        }

        if (!mechanism.isPresent()) {
            SipResponse refusal =
                    register.request().response(Status.BAD_EXTENSION).with(UNSUPPORTED, "sec-agree");
            return refuse(refusal, "none of the offered security mechanisms is available");
        }
        SipRequest request = forHomeNetwork(mechanism.get().integrityProtected(register, existing));
        if (mechanism.get() != SecurityMechanism.GIBA
                && !line.isPresent()
                && !register.credentials().isPresent()) {
            request = request.with(AUTHORIZATION, unchallenged());
        }
        return RegisterOutcome.forward(
                home.entries(request, dialog, topology), "by " + mechanism.get() + " at " + home.domain());
    }

    LocalEmergencyRegistration local() {
        return new LocalEmergencyRegistration(register, snapshot, path);
    }

    HomeNetwork home() {
        return home;
    }

    /** Steps 5 to 7: no entry to the home network took the request. */
    SipResponse timeout() {
        return refuse(register.request().response(Status.SERVER_TIMEOUT), "the home network does not answer")
                .response();
    }

    /** Without Authorization the S-CSCF would know the user by the address alone (5.4.1.1 case 6). The name is that of case 3. */
    private Credentials unchallenged() {
        String name = register.to()
                .sipUri()
                .map(uri -> uri.user() + '@' + uri.hostPort().host())
                .orElse(register.to().uri());
        return Credentials.unchallenged(name, home.domain());
    }

    private boolean isAnsweredLocally() {
        PcscfPolicy.LocalRegistration whose = policy.localRegistration();
        if (home.isRoaming()) {
            return whose != PcscfPolicy.LocalRegistration.OFF && !home.isReachable();
        }
        return whose == PcscfPolicy.LocalRegistration.ALL;
    }

    private RegisterOutcome refuse(SipResponse refusal, String reason) {
        boolean invites = register.isEmergency();
        return RegisterOutcome.respond(
                invites ? AlternativeService.inviteAnonymousCall(refusal, path, policy) : refusal, reason);
    }

    /** Steps 1 to 4A and 8. */
    private SipRequest forHomeNetwork(Optional<String> integrityProtected) {
        Network network = snapshot.network();
        SipRequest request = TrustBoundary.fromHandset(register.request())
                .without(ROUTE)
                .with(PATH, NameAddress.of(path.toString()))
                .with(P_VISITED_NETWORK_ID, Syntax.tokenOrQuoted(network.visitedNetworkId()));
        request = request.lists(REQUIRE, "path") ? request : request.withLast(REQUIRE, "path");
        request = Charging.with(request, Charging.newVector().with(Charging.ORIG_IOI, Charging.type1(network)));
        if (line.isPresent()) {
            request = request.withLast(P_ACCESS_NETWORK_INFO, line.get());
        }
        if (integrityProtected.isPresent()) {
            // Only the line that the verdict is about goes on, so that no other can borrow it.
            Credentials credentials =
                    Credentials.parse(request.header(AUTHORIZATION).orElse(""));
            request = request.with(
                    AUTHORIZATION, credentials.with("integrity-protected", Syntax.quote(integrityProtected.get())));
        }
        return register.isEmergency() ? EmergencyPriority.mark(request, policy) : request;
    }
}

package org.mayday.sbb.scscf.registration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.PATH;
import static org.mayday.ims.sip.HeaderName.P_ASSOCIATED_URI;
import static org.mayday.ims.sip.HeaderName.P_CHARGING_FUNCTION_ADDRESSES;
import static org.mayday.ims.sip.HeaderName.P_DEBUG_ID;
import static org.mayday.ims.sip.HeaderName.REQUIRE;
import static org.mayday.ims.sip.HeaderName.SERVICE_ROUTE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.mayday.ims.hss.PublicIdentity;
import org.mayday.ims.hss.UserProfile;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Syntax;
import org.mayday.profiles.rows.HopRole;
import org.mayday.sbb.Charging;
import org.mayday.sbb.scscf.registrar.Binding;
import org.mayday.sbb.scscf.registrar.Gruus;
import org.mayday.sbb.scscf.registrar.Register;
import org.mayday.sbb.scscf.registrar.Registrar;

/** TS 24.229 5.4.1.2.2F, with the differences of 5.4.8.2: the 200 to a REGISTER. */
public final class SuccessfulRegistration {
    /** The user part by which the S-CSCF knows a request that comes along its Service-Route. */
    public static final String ORIGINATING = "orig";

    private final Register register;
    private final UserProfile profile;
    private final Registrar registrar;

    SuccessfulRegistration(Register register, UserProfile profile, Registrar registrar) {
        this.register = register;
        this.profile = profile;
        this.registrar = registrar;
    }

    SipResponse response() {
        SipRequest request = register.request();
        boolean atHome = register.isFromHomeNetwork(registrar.network());
        SipResponse response = request.response(Status.OK)
                .withAll(PATH, request.values(PATH))
                .with(P_ASSOCIATED_URI, associatedUris())
                .withAll(SERVICE_ROUTE, serviceRoute(atHome))
                .withAll(
                        P_CHARGING_FUNCTION_ADDRESSES,
                        atHome ? profile.charging().headerLines() : Collections.emptyList())
                .withAll(CONTACT, contacts());
        response = Charging.with(
                response,
                Charging.vectorOf(Charging.withIcid(request))
                        .with(Charging.TERM_IOI, Charging.type1(registrar.network())));
        if (register.contacts().stream().anyMatch(register::isFlow)) {
            response = response.with(REQUIRE, "outbound");
        }
        boolean traced = profile.identity(register.publicIdentity())
                .filter(PublicIdentity::isTraced)
                .isPresent();
        return traced && !register.isEmergency() ? response.with(P_DEBUG_ID, "") : response;
    }

    /** b). Barring cannot leave an emergency caller without an identity. */
    private String associatedUris() {
        List<PublicIdentity> usable = profile.usableIdentities();
        return usable.isEmpty()
                ? NameAddress.of(register.publicIdentity()).toString()
                : usable.stream().map(identity -> identity.address().toString()).collect(Collectors.joining(", "));
    }

    /** c). */
    private List<String> serviceRoute(boolean atHome) {
        List<String> route = new ArrayList<>();
        if (register.isEmergency() && !registrar.policy().emergencyViaScscf()) {
            return route;
        }
        if (!atHome && registrar.policy().hideTopology()) {
            registrar.topology().snapshot().nextHops(HopRole.IBCF).stream()
                    .findFirst()
                    .flatMap(ibcf -> SipUri.parse(ibcf.uri()))
                    .ifPresent(ibcf -> route.add(ibcf.asRoute()));
        }
        SipUri own = register.received().flow().sharedUri(ORIGINATING).with("binding", bindingId());
        // Only over UDP does the node's P-CSCF send from a port that the S-CSCF knows.
        route.add((register.isFromOwnPcscf() ? own.with("transport", "udp") : own).asRoute());
        return route;
    }

    /** Tells the routes of a user's contacts apart, and stays the same while a contact is refreshed. */
    private String bindingId() {
        String contact =
                register.contacts().stream().findFirst().map(NameAddress::uri).orElse("");
        return UUID.nameUUIDFromBytes((register.privateIdentity() + '\n' + contact).getBytes(UTF_8))
                .toString()
                .substring(0, 8);
    }

    /** f) and g). */
    private List<NameAddress> contacts() {
        List<Binding> listed = register.isEmergency()
                ? registrar.bindings().ofUser(register.privateIdentity())
                : registrar.bindings().ofIdentity(register.publicIdentity());
        listed.removeIf(binding -> binding.isEmergency() != register.isEmergency());
        return listed.stream().map(this::contactOf).collect(Collectors.toList());
    }

    private NameAddress contactOf(Binding binding) {
        NameAddress contact = binding.contact().with("expires", Long.toString(binding.secondsLeft(registrar.now())));
        if (!register.supports("gruu")) {
            return contact;
        }
        Gruus gruus = registrar.gruus();
        return with(
                with(contact, "pub-gruu", gruus.publicGruu(binding, register.publicIdentity())),
                "temp-gruu",
                gruus.temporaryGruu(binding));
    }

    private static NameAddress with(NameAddress contact, String parameter, Optional<String> gruu) {
        return gruu.map(uri -> contact.with(parameter, Syntax.quote(uri))).orElse(contact);
    }
}

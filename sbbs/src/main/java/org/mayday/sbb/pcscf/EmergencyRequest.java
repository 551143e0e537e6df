package org.mayday.sbb.pcscf;

import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_CHARGING_FUNCTION_ADDRESSES;
import static org.mayday.ims.sip.HeaderName.P_PREFERRED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.ROUTE;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.EpsIdentities;
import org.mayday.ims.Imsi;
import org.mayday.ims.Msisdn;
import org.mayday.ims.Role;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Parameters;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.profiles.model.EmergencyTarget;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.HopRole;
import org.mayday.profiles.rows.PcscfPolicy;
import org.mayday.ra.records.type.Arrival;
import org.mayday.ra.records.type.CallRecord;
import org.mayday.ra.records.type.Routing;
import org.mayday.ra.sip.type.Signer;
import org.mayday.sbb.Charging;
import org.mayday.sbb.Topology;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.proxy.Report;

/** TS 24.229 5.2.10.2 to 5.2.10.4: an emergency request from a handset, with or without a registration. */
public final class EmergencyRequest implements Serializable {
    private static final long serialVersionUID = 1L;
    /** RFC 7195 5.2: a media line or a connection of the circuit-switched network. */
    private static final Pattern CIRCUIT_SWITCHED = Pattern.compile("^(m=\\S+ \\S+ |c=)PSTN\\b", Pattern.MULTILINE);

    private enum Within {
        NO_REGISTRATION,
        EMERGENCY_REGISTRATION,
        NORMAL_REGISTRATION
    }

    private final Received<SipRequest> received;
    private final EmergencyTarget target;
    private final Dialog dialog;
    private final Within within;
    private final Arrival arrival = Arrival.now("");
    private final Parameters chargingVector = Charging.newVector();
    private final List<NameAddress> registeredIdentities;
    private final List<String> serviceRoute;
    private final List<String> chargingAddresses;
    private final String registrar;
    private final @Nullable Imsi imsi;

    EmergencyRequest(
            Received<SipRequest> received, EmergencyTarget target, Registrations registrations, Dialog dialog) {
        this.received = received;
        this.target = target;
        this.dialog = dialog.with(Dialog.Trait.EMERGENCY);
        List<NameAddress> preferred = OriginatingRequest.preferredIdentities(received.message());
        Optional<Registration> emergency = registrations.find(true, preferred);
        Optional<Registration> used = emergency.isPresent() ? emergency : registrations.find(false, preferred);
        if (emergency.isPresent()) {
            within = Within.EMERGENCY_REGISTRATION;
        } else {
            within = used.isPresent() ? Within.NORMAL_REGISTRATION : Within.NO_REGISTRATION;
        }
        registeredIdentities =
                used.map(each -> each.identities().toAssert(preferred)).orElse(Collections.emptyList());
        serviceRoute = emergency.map(Registration::serviceRoute).orElse(Collections.emptyList());
        chargingAddresses = used.map(Registration::chargingFunctionAddresses).orElse(Collections.emptyList());
        registrar = used.map(Registration::registrar).orElse("");
        imsi = used.flatMap(Registration::imsi).orElse(null);
    }

    Dialog dialog() {
        return dialog;
    }

    Received<SipRequest> received() {
        return received;
    }

    /** Whether the request is served at all. */
    Outcome admit(Snapshot snapshot, Signer signer) {
        PcscfPolicy policy = snapshot.pcscf();
        if (within == Within.NO_REGISTRATION && !policy.allowUnregistered()) {
            return Outcome.refuse(received.message(), Status.FORBIDDEN, "this network serves registered callers only");
        }
        Optional<String> elsewhere = within == Within.NORMAL_REGISTRATION ? whyElsewhere(snapshot) : Optional.empty();
        if (!elsewhere.isPresent()) {
            return Outcome.askPcrf("an emergency request");
        }
        SipResponse redirect = alternativeService(policy, signer);
        NameAddress urn = NameAddress.of(target.service().toString());
        return Outcome.respond(target.isRedirected() ? redirect.with(CONTACT, urn) : redirect, elsewhere.get());
    }

    /** 5.2.10.4 step 0A. */
    private Optional<String> whyElsewhere(Snapshot snapshot) {
        PcscfPolicy.AlternativeService when = snapshot.pcscf().alternativeService();
        if (target.isRedirected()) {
            return Optional.of("the handset is to call " + target.service());
        }
        if (when == PcscfPolicy.AlternativeService.ALWAYS) {
            return Optional.of("this network serves no emergency call within a normal registration");
        }
        if (when == PcscfPolicy.AlternativeService.ROAMING
                && HomeNetwork.of(registrar, snapshot).isRoaming()) {
            return Optional.of("a roamer needs an emergency registration");
        }
        boolean circuit = BodyPart.sdpOf(received.message())
                .filter(sdp -> CIRCUIT_SWITCHED.matcher(sdp).find())
                .isPresent();
        return circuit ? Optional.of("the media are circuit-switched") : Optional.empty();
    }

    RxQuery rxQuery(PcscfPolicy policy) {
        Optional<Msisdn> msisdn = registeredIdentities.stream()
                .filter(NameAddress::isTel)
                .findFirst()
                .flatMap(tel -> EmergencyTarget.digitsOf(tel.uri()))
                .flatMap(Msisdn::parse);
        return RxQuery.forCall(
                received.source(),
                target.service(),
                chargingVector.get(Charging.ICID).orElse(""),
                new EpsIdentities(imsi, msisdn.orElse(null), null),
                within == Within.NO_REGISTRATION && policy.identifyUnregistered());
    }

    /** The request as an E-CSCF is to get it. Routes that the handset preloaded do not count. */
    SipRequest forEcscf(PcrfAnswer pcrf, Snapshot snapshot) {
        SipRequest request = TrustBoundary.fromHandset(received.message())
                .withUri(target.service().toString())
                .without(ROUTE)
                .withAll(P_CHARGING_FUNCTION_ADDRESSES, chargingAddresses);
        request = Charging.with(request, chargingVector);
        if (target.service().isEmergency()) {
            request = EmergencyPriority.mark(request, snapshot.pcscf());
        }
        if (pcrf.location().isPresent()) {
            request = request.withLast(P_ACCESS_NETWORK_INFO, pcrf.location().get());
        }
        List<NameAddress> asserted = assertedIdentities(pcrf, snapshot);
        return asserted.isEmpty()
                ? request
                : request.without(P_PREFERRED_IDENTITY).withAll(P_ASSERTED_IDENTITY, asserted);
    }

    private List<NameAddress> assertedIdentities(PcrfAnswer pcrf, Snapshot snapshot) {
        if (within != Within.NO_REGISTRATION || !snapshot.pcscf().identifyUnregistered()) {
            return registeredIdentities;
        }
        // TS 23.167 K.3: the PCRF's word gives even an anonymous caller a callback number.
        String domain = received.message()
                .address(P_PREFERRED_IDENTITY)
                .flatMap(NameAddress::sipUri)
                .map(uri -> uri.hostPort().host())
                .orElse("");
        List<NameAddress> known = new ArrayList<>();
        pcrf.identities().msisdn().ifPresent(msisdn -> known.add(NameAddress.of(msisdn.telUri())));
        pcrf.identities()
                .imsi()
                .ifPresent(each ->
                        known.add(NameAddress.of(each.temporaryIdentity(HomeNetwork.of(each, domain, snapshot)))));
        return known;
    }

    /** When the request came, and how its caller came to be known. */
    Arrival arrival(PcrfAnswer pcrf) {
        return arrival.as(describeCaller(pcrf));
    }

    /** The record of a request that the node's own E-CSCF does not take over. */
    CallRecord record(PcrfAnswer pcrf, Snapshot snapshot, String reason) {
        return CallRecord.of(
                arrival(pcrf), received.with(forEcscf(pcrf, snapshot)), target.service(), Routing.because(reason));
    }

    ServiceUrn service() {
        return target.service();
    }

    private String describeCaller(PcrfAnswer pcrf) {
        if (within == Within.NO_REGISTRATION) {
            return "not registered, " + pcrf.describe();
        }
        return within == Within.EMERGENCY_REGISTRATION
                ? "within an emergency registration"
                : "within a normal registration";
    }

    /** The hops to try; none if the node's own E-CSCF is to take the request inside the container. */
    List<Candidate> candidates(SipRequest request, Topology topology) {
        List<Candidate> candidates = topology.candidates(HopRole.ECSCF, request, dialog);
        // An emergency registration has a Service-Route only if the S-CSCF wants to see its calls (5.4.8.2).
        Optional<Candidate> scscf = OriginatingRequest.along(serviceRoute, request, dialog);
        if (scscf.isPresent()) {
            if (candidates.isEmpty()) {
                topology.ownCandidate(Role.ECSCF, request, dialog).ifPresent(candidates::add);
            }
            candidates.add(0, scscf.get());
        }
        return candidates;
    }

    /** Within a normal registration a handset that got nowhere is told to try otherwise (5.2.10.4). */
    SipResponse afterFailure(Report report, PcscfPolicy policy, Signer signer) {
        boolean noneLeft = report.kind() == Report.Kind.EXHAUSTED;
        boolean unaware = target.isDialled() && report.kind() == Report.Kind.RESPONSE;
        return within == Within.NORMAL_REGISTRATION && (noneLeft || unaware)
                ? alternativeService(policy, signer)
                : report.response();
    }

    private SipResponse alternativeService(PcscfPolicy policy, Signer signer) {
        return AlternativeService.redirect(
                received.message(), RegistrationRequest.pathOf(received, false, signer), policy);
    }
}

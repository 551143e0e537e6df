package org.mayday.sbb.pcscf;

import static org.mayday.ims.sip.HeaderName.PROXY_REQUIRE;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_PREFERRED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_PROFILE_KEY;
import static org.mayday.ims.sip.HeaderName.ROUTE;
import static org.mayday.ims.sip.HeaderName.UNSUPPORTED;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Parameters;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.sbb.Charging;
import org.mayday.sbb.Topology;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.proxy.Candidate;

/** TS 24.229 5.2.6.3: an initial request from a handset that is no emergency. */
final class OriginatingRequest {
    private OriginatingRequest() {}

    static Outcome decide(SipRequest request, Registrations registrations, Dialog dialog, Topology topology) {
        List<NameAddress> preferred = preferredIdentities(request);
        Optional<Registration> registration = registrations.find(false, preferred);
        if (!registration.isPresent()) {
            String reason = registrations.isEmpty()
                    ? "without a registration only emergency requests are served"
                    : "an emergency registration allows only emergency requests";
            return Outcome.refuse(request, Status.FORBIDDEN, reason);
        }
        SipRequest cleaned = TrustBoundary.fromHandset(request);
        if (cleaned.has(PROXY_REQUIRE)) {
            SipResponse refusal =
                    request.response(Status.BAD_EXTENSION).withAll(UNSUPPORTED, cleaned.values(PROXY_REQUIRE));
            return Outcome.respond(refusal, "the P-CSCF lacks a required extension");
        }
        SipRequest asserted =
                withIdentities(cleaned.without(ROUTE), registration.get().identities(), preferred);
        Parameters vector = Charging.newVector()
                .with(Charging.ORIG_IOI, Charging.type1(topology.snapshot().network()));
        SipRequest charged = Charging.with(asserted, vector);
        // 5.2.6.3.3 step 2: the stored route takes the place of whatever the handset preloaded.
        Optional<Candidate> scscf = along(registration.get().serviceRoute(), charged, dialog);
        if (scscf.isPresent()) {
            return Outcome.forward(Collections.singletonList(scscf.get()), "along the Service-Route");
        }
        HomeNetwork home = HomeNetwork.of(registration.get().registrar(), topology.snapshot());
        return Outcome.forward(
                home.entries(charged, dialog, topology), "to the registrar, which gave no Service-Route");
    }

    /** 5.2.6.3.1: a P-Asserted-Identity from a handset is only a preference. */
    static List<NameAddress> preferredIdentities(SipRequest request) {
        List<NameAddress> preferred = request.addresses(P_PREFERRED_IDENTITY);
        preferred.addAll(request.addresses(P_ASSERTED_IDENTITY));
        return preferred.subList(0, Math.min(preferred.size(), 4));
    }

    static Optional<Candidate> along(List<String> serviceRoute, SipRequest request, Dialog dialog) {
        return serviceRoute.stream()
                .findFirst()
                .flatMap(NameAddress::parse)
                .flatMap(NameAddress::sipUri)
                .map(first -> new Candidate(
                        "the S-CSCF", request.withAll(ROUTE, serviceRoute), Destination.of(first), dialog));
    }

    private static SipRequest withIdentities(
            SipRequest request, PublicIdentities identities, List<NameAddress> preferred) {
        List<NameAddress> asserted = identities.toAssert(preferred);
        SipRequest changed = request.without(P_PREFERRED_IDENTITY).withAll(P_ASSERTED_IDENTITY, asserted);
        Optional<NameAddress> wildcard = asserted.stream().findFirst().flatMap(identities::wildcardFor);
        return wildcard.isPresent()
                ? changed.with(P_PROFILE_KEY, NameAddress.of(wildcard.get().uri()))
                : changed;
    }
}

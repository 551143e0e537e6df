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
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Parameters;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.sbb.Charging;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.pcscf.handset.Association;
import org.mayday.sbb.pcscf.handset.HomeNetwork;
import org.mayday.sbb.pcscf.handset.PublicIdentities;
import org.mayday.sbb.pcscf.handset.Registration;
import org.mayday.sbb.pcscf.handset.RegistrationStore;
import org.mayday.sbb.pcscf.handset.Registrations;
import org.mayday.sbb.pcscf.security.TrustBoundary;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.proxy.Failover;
import org.mayday.sbb.proxy.Search;
import org.mayday.sbb.proxy.Topology;

/** TS 24.229 5.2.6.3: an initial request from a handset that is no emergency. */
final class OriginatingRequest implements Step<SipRequest> {
    private final RegistrationStore store;

    OriginatingRequest(RegistrationStore store) {
        this.store = store;
    }

    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        SipRequest request = call.message();
        Dialog dialog = call.dialog();
        Registrations registrations = store.of(Association.of(call.received()));
        List<NameAddress> preferred = PublicIdentities.preferredIn(request);
        Optional<Registration> registration = registrations.find(false, preferred);
        if (!registration.isPresent()) {
            String reason = registrations.isEmpty()
                    ? "without a registration only emergency requests are served"
                    : "an emergency registration allows only emergency requests";
            return Outcome.refuse(call, Status.FORBIDDEN, reason);
        }
        SipRequest cleaned = TrustBoundary.fromHandset(request);
        if (cleaned.has(PROXY_REQUIRE)) {
            SipResponse refusal =
                    request.response(Status.BAD_EXTENSION).withAll(UNSUPPORTED, cleaned.values(PROXY_REQUIRE));
            return Outcome.answer(call, refusal, "the P-CSCF lacks a required extension");
        }
        SipRequest asserted =
                withIdentities(cleaned.without(ROUTE), registration.get().identities(), preferred);
        Parameters vector = Charging.newVector()
                .with(Charging.ORIG_IOI, Charging.type1(topology.snapshot().network()));
        SipRequest charged = Charging.with(asserted, vector);
        // 5.2.6.3.3 step 2: the stored route takes the place of whatever the handset preloaded.
        List<Candidate> hops = Candidate.along("the S-CSCF", registration.get().serviceRoute(), charged, dialog)
                .map(Collections::singletonList)
                .orElseGet(() -> HomeNetwork.of(registration.get().registrar(), topology.snapshot())
                        .entries(charged, dialog, topology));
        return Outcome.forward(
                call,
                Search.among(
                        hops,
                        Failover.whenUnavailable(topology.snapshot().pcscf().hopWaitMillis())));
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

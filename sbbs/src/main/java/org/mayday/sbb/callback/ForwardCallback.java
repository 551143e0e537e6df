package org.mayday.sbb.callback;

import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.PRIORITY;
import static org.mayday.ims.sip.HeaderName.PROXY_AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_PREFERRED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.ROUTE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.profiles.rows.HopRole;
import org.mayday.ra.records.type.Arrival;
import org.mayday.ra.records.type.Routing;
import org.mayday.sbb.Charging;
import org.mayday.sbb.NodeResources;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.dialog.Gruu;
import org.mayday.sbb.dialog.TrunkLeg;
import org.mayday.sbb.pcscf.security.TrustBoundary;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.proxy.Failover;
import org.mayday.sbb.proxy.Search;
import org.mayday.sbb.proxy.Topology;
import org.mayday.sbb.scscf.registrar.Binding;
import org.mayday.sbb.scscf.registrar.Bindings;

/** Sends a {@link Callback} along the flow that the emergency call came by, or else to where its caller is registered. */
public final class ForwardCallback implements Step<SipRequest> {

    /** A handset that the network has to page may take this long to say anything. */
    private static final int HANDSET_WAIT_MILLIS = 4000;

    private final NodeResources node;

    public ForwardCallback(NodeResources node) {
        this.node = node;
    }

    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        Optional<Callback> found = Callback.in(call.received(), node, topology.snapshot());
        if (!found.isPresent()) {
            return Outcome.goOn(call);
        }
        Callback callback = found.get();
        RecentCaller caller = callback.caller;
        Dialog dialog = call.dialog()
                .with(Dialog.Trait.CALLBACK)
                .with(Dialog.Trait.PHONE)
                .with(Dialog.Trait.TERMINATING);
        dialog = callback.trunk.isPresent()
                ? dialog.with(new TrunkLeg(callback.trunk.get().name(), 0))
                : dialog;
        SipRequest request = TrustBoundary.fromHandset(call.message())
                .without(ROUTE, AUTHORIZATION, PROXY_AUTHORIZATION, P_PREFERRED_IDENTITY);
        Routing routing = Routing.because("It returns the emergency call " + caller.callId + ".")
                .asCallbackOf(caller.callId);
        Call<SipRequest> recorded = call.with(dialog)
                .withMessage(request)
                .noting(routing)
                .noting(call.get(Arrival.class).as("a callback from " + callback.sender));
        SipRequest marked = request.with(PRIORITY, "psap-callback")
                .with(
                        P_ASSERTED_IDENTITY,
                        NameAddress.of("tel:" + topology.snapshot().ecscf().answerNumber()));
        return Outcome.forward(
                recorded,
                Search.among(
                        candidates(caller, marked, dialog, topology), Failover.whenUnavailable(HANDSET_WAIT_MILLIS)));
    }

    private List<Candidate> candidates(RecentCaller caller, SipRequest request, Dialog dialog, Topology topology) {
        List<Candidate> candidates = new ArrayList<>();
        Destination flow = caller.flow;
        if (flow != null) {
            SipRequest direct =
                    flow.routed(Gruu.resolved(TrustBoundary.toHandset(request).withUri(caller.contact), flow));
            candidates.add(new Candidate(
                    "the handset", direct, flow, caller.isProtected ? dialog.with(Dialog.Trait.PROTECTED) : dialog));
        }
        if (caller.number.isEmpty()) {
            return candidates;
        }
        SipRequest toNumber = Charging.withIcid(request.withUri("tel:" + caller.number));
        for (Binding binding : new Bindings(node.store(), System.currentTimeMillis()).ofIdentity(toNumber.uri())) {
            if (flow == null || !binding.contact().uri().equals(caller.contact)) {
                binding.candidate(toNumber, dialog).ifPresent(candidates::add);
            }
        }
        if (flow == null) {
            candidates.addAll(topology.candidates(HopRole.ICSCF, toNumber, dialog));
        }
        return candidates;
    }
}

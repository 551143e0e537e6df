package org.mayday.sbb.ecscf.psap;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.sip.SipRequest;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.routing.Basis;
import org.mayday.profiles.routing.PsapChoice;
import org.mayday.profiles.rows.HopRole;
import org.mayday.profiles.rows.NextHop;
import org.mayday.ra.location.type.LostAnswer;
import org.mayday.sbb.ecscf.location.LocationLookups;
import org.mayday.sbb.ecscf.location.LocationServers;
import org.mayday.sbb.ecscf.location.RequestLocation;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.WaitingStep;
import org.mayday.sbb.proxy.Topology;

/** RFC 5222: lets a LoST server name the PSAPs for a position or an address, unless the LRF has named some. */
public final class AskLost implements WaitingStep<SipRequest, LostAnswer> {
    private final LocationLookups lookups;

    public AskLost(LocationLookups lookups) {
        this.lookups = lookups;
    }

    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        ServiceUrn service = call.get(ServiceUrn.class);
        Optional<PidfLo> location = RequestLocation.of(call).precise();
        List<URI> servers = new ArrayList<>();
        for (NextHop hop : topology.snapshot().nextHops(HopRole.LOST)) {
            LocationServers.parse(hop.uri()).ifPresent(servers::add);
        }
        if (servers.isEmpty()
                || !location.isPresent()
                || service.isTest()
                || !EmergencyCall.targetsOf(call).isEmpty()) {
            return Outcome.goOn(call);
        }
        int wait = topology.snapshot().ecscf().lookupWaitMillis();
        lookups.findService(servers, service, location.get(), wait);
        return Outcome.await(call, wait + LocationLookups.GRACE_MILLIS);
    }

    @Override
    public Class<LostAnswer> eventType() {
        return LostAnswer.class;
    }

    @Override
    public Outcome<SipRequest> resume(Call<SipRequest> call, LostAnswer answer, Topology topology) {
        if (answer.uris().isEmpty()) {
            return Outcome.goOn(EmergencyCall.explain(call, "LoST gave no PSAP, as " + answer.problem() + "."));
        }
        Snapshot snapshot = topology.snapshot();
        RequestLocation location = RequestLocation.of(call);
        // A position that its own area confirms has the basis OWN, and is in no doubt.
        Optional<PsapChoice> before = location.choosePsap(call.get(ServiceUrn.class), snapshot)
                .filter(local -> answer.isDefault()
                        ? local.basis() != Basis.DEFAULT
                        : local.basis() == Basis.CELL && location.isDoubtful(snapshot));
        List<PsapTarget> targets = new ArrayList<>();
        before.ifPresent(local -> local.psaps().stream()
                .filter(local::isOfRoute)
                .forEach(psap -> targets.add(PsapTarget.of(psap, local.ringsTogether(psap)))));
        answer.uris().forEach(uri -> targets.add(PsapTarget.named(uri, null, snapshot)));
        if (before.isPresent()) {
            String why = answer.isDefault() ? "it is a default mapping" : "the position is old or vague";
            return Outcome.goOn(EmergencyCall.decide(
                    call, "The LoST server's choice ranks after the route's, as " + why + ".", targets));
        }
        return Outcome.goOn(
                EmergencyCall.decide(call, "The LoST server's choice is tried first.", targets),
                location.markUsed(call.message()));
    }
}

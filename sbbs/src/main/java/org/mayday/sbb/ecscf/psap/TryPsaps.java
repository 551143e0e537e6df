package org.mayday.sbb.ecscf.psap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.profiles.routing.CallerLocation;
import org.mayday.ra.records.type.Routing;
import org.mayday.ra.store.type.Store;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.proxy.Failover;
import org.mayday.sbb.proxy.Search;
import org.mayday.sbb.proxy.Topology;

/** TS 24.229 5.11.2 steps 6 to 8: the search among the chosen PSAPs. If the choice has failed, the default route's. */
public final class TryPsaps implements Step<SipRequest> {
    private final Store store;

    public TryPsaps(Store store) {
        this.store = store;
    }

    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> given, Topology topology) {
        ServiceUrn service = given.get(ServiceUrn.class);
        Call<SipRequest> call = given;
        if (!call.find(Routing.class).filter(Routing::reachedPsaps).isPresent()) {
            call = ChoosePsap.routed(
                    EmergencyCall.explain(call, "The choice by location has failed."),
                    topology.snapshot().choosePsap(service, CallerLocation.UNKNOWN));
        }
        Optional<String> route = call.get(Routing.class).route();
        if (!route.isPresent() && EmergencyCall.targetsOf(call).isEmpty()) {
            return Outcome.refuse(call, Status.NOT_FOUND, "no route serves " + service);
        }
        return search(call, topology);
    }

    private Outcome<SipRequest> search(Call<SipRequest> call, Topology topology) {
        Routing routing = call.get(Routing.class);
        List<Candidate> candidates = new ArrayList<>();
        Set<String> tried = new HashSet<>();
        boolean afterTogether = false;
        List<PsapTarget> order = PsapTarget.answeringFirst(EmergencyCall.targetsOf(call), topology);
        for (String name : putLast(EmergencyCall.targetsOf(call), order)) {
            routing = routing.adding(name + " is tried last, as it does not answer its probes.");
        }
        for (PsapTarget target : order) {
            if (tried.add(target.key())) {
                PsapTarget placed = target.at(tried.size(), afterTogether && target.ringsTogether());
                List<Candidate> hops = new PsapCandidates(placed, call, topology, store).all();
                if (hops.isEmpty()) {
                    routing = routing.adding(
                            target.name() + " is passed over, as it is not registered or has no gateway.");
                } else {
                    candidates.addAll(hops);
                    afterTogether = target.ringsTogether();
                }
            }
        }
        Search search = Search.among(
                candidates, Failover.onAnyFailure(topology.snapshot().ecscf().hopWaitMillis()));
        return Outcome.forward(
                call.noting(routing),
                routing.route()
                        .map(name -> search.called("the PSAPs of route " + name))
                        .orElse(search));
    }

    /** Those that another has overtaken. */
    private static List<String> putLast(List<PsapTarget> usual, List<PsapTarget> order) {
        if (usual.equals(order)) {
            return Collections.emptyList();
        }
        return usual.stream()
                .distinct()
                .filter(target -> order.subList(0, order.indexOf(target)).stream()
                        .anyMatch(other -> usual.indexOf(other) > usual.indexOf(target)))
                .map(PsapTarget::name)
                .collect(Collectors.toList());
    }
}

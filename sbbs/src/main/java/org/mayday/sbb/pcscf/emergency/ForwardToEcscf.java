package org.mayday.sbb.pcscf.emergency;

import java.util.List;
import java.util.Optional;
import org.mayday.ims.Role;
import org.mayday.ims.sip.SipRequest;
import org.mayday.profiles.rows.HopRole;
import org.mayday.ra.records.type.Routing;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.proxy.Failover;
import org.mayday.sbb.proxy.Search;
import org.mayday.sbb.proxy.Topology;

/** TS 24.229 5.2.10.2 step 2, 5.2.10.3: sends the request to an E-CSCF, or goes on to the steps of the node's own. */
public final class ForwardToEcscf implements Step<SipRequest> {
    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        SipRequest request = call.message();
        List<Candidate> candidates = topology.candidates(HopRole.ECSCF, request, call.dialog());
        Optional<Candidate> scscf =
                Candidate.along("the S-CSCF", EmergencyRequest.of(call).serviceRoute, request, call.dialog());
        if (scscf.isPresent()) {
            if (candidates.isEmpty()) {
                topology.ownCandidate(Role.ECSCF, request, call.dialog()).ifPresent(candidates::add);
            }
            candidates.add(0, scscf.get());
        }
        if (candidates.isEmpty() && topology.runs(Role.ECSCF)) {
            return Outcome.goOn(call);
        }
        Failover failover = Failover.whenUnavailable(topology.snapshot().pcscf().hopWaitMillis());
        return Outcome.forward(
                call.noting(Routing.because("The next hop chooses the PSAP.")),
                Search.among(candidates, failover).called("the E-CSCFs"));
    }
}

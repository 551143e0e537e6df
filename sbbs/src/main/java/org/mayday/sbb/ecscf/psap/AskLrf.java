package org.mayday.sbb.ecscf.psap;

import java.util.Collections;
import java.util.List;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.WaitingStep;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.proxy.Failover;
import org.mayday.sbb.proxy.Report;
import org.mayday.sbb.proxy.Search;
import org.mayday.sbb.proxy.Topology;

/** TS 24.229 5.11.2 step 1D: lets the {@link Lrf} name the PSAPs. A test call reaches only those of its own routes. */
public final class AskLrf implements WaitingStep<SipRequest, Report> {
    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        List<Candidate> lrfs = Lrf.candidates(call.message(), call.dialog(), topology);
        if (lrfs.isEmpty() || call.get(ServiceUrn.class).isTest()) {
            return Outcome.goOn(call);
        }
        Failover query = Failover.query(topology.snapshot().ecscf().lookupWaitMillis());
        return Outcome.forward(EmergencyCall.recorded(call, null, false), Search.among(lrfs, query));
    }

    @Override
    public Class<Report> eventType() {
        return Report.class;
    }

    @Override
    public Outcome<SipRequest> resume(Call<SipRequest> call, Report report, Topology topology) {
        List<PsapTarget> named = report.kind() == Report.Kind.EXHAUSTED
                ? Collections.emptyList()
                : Lrf.psapsIn(report.response(), topology.snapshot());
        String reason = named.isEmpty() ? "The LRF named no PSAP." : "The LRF's choice is tried first.";
        return Outcome.goOn(EmergencyCall.decide(call, reason, named));
    }
}

package org.mayday.sbb.ecscf.psap;

import java.util.List;
import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.pipeline.BackFromEatf;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.WaitingStep;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.proxy.Failover;
import org.mayday.sbb.proxy.Report;
import org.mayday.sbb.proxy.Search;
import org.mayday.sbb.proxy.Topology;

/** TS 24.229 5.11.2 step 1: sends a call to the {@link Eatf} first. If none takes it, it goes on unanchored. */
public final class AnchorAtEatf implements WaitingStep<SipRequest, Report> {
    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        List<Candidate> eatfs = Eatf.candidates(call.message(), call.dialog(), topology);
        if (eatfs.isEmpty() || call.find(BackFromEatf.class).isPresent()) {
            return Outcome.goOn(call);
        }
        Failover failover = Failover.whenUnavailable(topology.snapshot().ecscf().hopWaitMillis());
        Call<SipRequest> explained = EmergencyCall.explain(call, "It goes to the EATF first.");
        return Outcome.forward(
                EmergencyCall.recorded(explained, null, false), Search.among(eatfs, failover.withFallback()));
    }

    @Override
    public Class<Report> eventType() {
        return Report.class;
    }

    @Override
    public Outcome<SipRequest> resume(Call<SipRequest> call, Report report, Topology topology) {
        return Outcome.goOn(EmergencyCall.explain(call, "No EATF took it, so it is not anchored."));
    }
}

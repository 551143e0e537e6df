package org.mayday.sbb.pcscf;

import java.util.Optional;
import org.mayday.ims.sip.SipResponse;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Report;
import org.mayday.sbb.proxy.Topology;

/** TS 24.229 5.2.6.4.4: the response to a {@link TerminatingRequest}, from the handset or in its place. */
final class AssertCalledIdentity implements Step<SipResponse> {
    @Override
    public Outcome<SipResponse> apply(Call<SipResponse> call, Topology topology) {
        Optional<TerminatingRequest> request = call.find(TerminatingRequest.class);
        if (!request.isPresent()) {
            return Outcome.goOn(call);
        }
        boolean unreachable = call.find(Report.class)
                .filter(report -> report.kind() == Report.Kind.EXHAUSTED)
                .isPresent();
        SipResponse response = unreachable ? request.get().unreachable(call.message()) : call.message();
        return Outcome.goOn(
                call, request.get().answer(response, topology.snapshot().network()));
    }
}

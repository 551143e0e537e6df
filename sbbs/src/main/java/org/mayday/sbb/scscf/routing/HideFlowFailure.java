package org.mayday.sbb.scscf.routing;

import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Report;
import org.mayday.sbb.proxy.Topology;

/** RFC 5626 11.5: a failed flow concerns the registrar alone. */
public final class HideFlowFailure implements Step<SipResponse> {
    @Override
    public Outcome<SipResponse> apply(Call<SipResponse> call, Topology topology) {
        boolean failed =
                call.message().is(Status.FLOW_FAILED) && call.find(Report.class).isPresent();
        return failed
                ? Outcome.goOn(call, call.message().withStatus(Status.TEMPORARILY_UNAVAILABLE))
                : Outcome.goOn(call);
    }
}

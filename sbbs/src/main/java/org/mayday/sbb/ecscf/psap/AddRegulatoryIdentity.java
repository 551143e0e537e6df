package org.mayday.sbb.ecscf.psap;

import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** TS 24.229 5.11.2 steps 11 and 12: applies the {@link Regulation} to the request for a PSAP. */
public final class AddRegulatoryIdentity implements Step<SipRequest> {
    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        return Outcome.goOn(
                call, Regulation.apply(call.message(), topology.snapshot().ecscf()));
    }
}

package org.mayday.sbb.ecscf.location;

import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** TS 24.229 5.11.2 step 5: reads the request's access network information and location objects. */
public final class ReadLocation implements Step<SipRequest> {
    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        return Outcome.goOn(call.noting(
                new LocationReader(call.message(), topology.snapshot().ecscf()).read()));
    }
}

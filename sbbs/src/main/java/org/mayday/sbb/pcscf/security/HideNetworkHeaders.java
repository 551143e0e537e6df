package org.mayday.sbb.pcscf.security;

import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** TS 24.229 5.2.1: takes what only the network may know out of a request to a handset. */
public final class HideNetworkHeaders implements Step<SipRequest> {
    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        return Outcome.goOn(call, TrustBoundary.toHandset(call.message()));
    }
}

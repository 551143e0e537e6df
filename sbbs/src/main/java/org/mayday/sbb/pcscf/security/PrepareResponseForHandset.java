package org.mayday.sbb.pcscf.security;

import org.mayday.ims.sip.SipResponse;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** TS 24.229 5.2.1: takes what only the network may know out of a response, and accepts an offer of keep-alives. */
public final class PrepareResponseForHandset implements Step<SipResponse> {
    @Override
    public Outcome<SipResponse> apply(Call<SipResponse> call, Topology topology) {
        return Outcome.goOn(
                call,
                TrustBoundary.toHandset(call.message(), topology.snapshot().pcscf()));
    }
}

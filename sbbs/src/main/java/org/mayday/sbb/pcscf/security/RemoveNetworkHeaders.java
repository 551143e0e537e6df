package org.mayday.sbb.pcscf.security;

import org.mayday.ims.sip.SipMessage;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/**
 * TS 24.229 5.2.1: takes what only the network may say out of a handset's message.
 *
 * @param <M> request or response
 */
public final class RemoveNetworkHeaders<M extends SipMessage<M>> implements Step<M> {
    @Override
    public Outcome<M> apply(Call<M> call, Topology topology) {
        return Outcome.goOn(call, TrustBoundary.fromHandset(call.message()));
    }
}

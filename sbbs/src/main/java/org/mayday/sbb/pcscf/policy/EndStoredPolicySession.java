package org.mayday.sbb.pcscf.policy;

import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** TS 29.214 4.4.4: ends the session of a call that this node does not hold, as after a restart, at its BYE. */
public final class EndStoredPolicySession implements Step<SipRequest> {
    private final PolicySession pcrf;

    public EndStoredPolicySession(PolicySession pcrf) {
        this.pcrf = pcrf;
    }

    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        if (call.message().is("BYE") && !call.find(PolicySession.Asked.class).isPresent()) {
            pcrf.closeStored(call.dialog().name());
        }
        return Outcome.goOn(call);
    }
}

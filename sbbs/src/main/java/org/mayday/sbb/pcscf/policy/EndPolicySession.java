package org.mayday.sbb.pcscf.policy;

import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** TS 29.214 4.4.4: ends the call's Rx session. */
public final class EndPolicySession implements Step<String> {
    private final PolicySession pcrf;

    public EndPolicySession(PolicySession pcrf) {
        this.pcrf = pcrf;
    }

    @Override
    public Outcome<String> apply(Call<String> call, Topology topology) {
        pcrf.close();
        return Outcome.goOn(call);
    }
}

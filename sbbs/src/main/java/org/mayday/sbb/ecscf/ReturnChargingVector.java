package org.mayday.sbb.ecscf;

import static org.mayday.ims.sip.HeaderName.P_CHARGING_VECTOR;

import org.mayday.ims.sip.SipResponse;
import org.mayday.sbb.Charging;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** The end of TS 24.229 5.11.2: a response towards the caller has the vector of its request, or after a restart none. */
final class ReturnChargingVector implements Step<SipResponse> {
    @Override
    public Outcome<SipResponse> apply(Call<SipResponse> call, Topology topology) {
        SipResponse response = call.message();
        return Outcome.goOn(
                call,
                call.find(DialogRules.class)
                        .map(rules -> Charging.with(
                                response,
                                rules.responseVector(topology.snapshot().network())))
                        .orElseGet(() -> response.without(P_CHARGING_VECTOR)));
    }
}

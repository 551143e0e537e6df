package org.mayday.sbb.ecscf;

import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.Charging;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** TS 24.229 5.11.2 steps 3 and 4: a gateway gets a type 2 IOI, and a PSAP no charging header. */
final class AddChargingVector implements Step<SipRequest> {
    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        SipRequest request = call.message();
        return Outcome.goOn(
                call,
                call.has(Dialog.Trait.CHARGED_ONWARD)
                        ? Charging.onward(
                                request, Charging.type2(topology.snapshot().network()))
                        : Charging.without(request));
    }
}

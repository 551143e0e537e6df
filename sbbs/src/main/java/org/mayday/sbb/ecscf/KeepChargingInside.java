package org.mayday.sbb.ecscf;

import org.mayday.ims.sip.SipMessage;
import org.mayday.sbb.Charging;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/**
 * The end of TS 24.229 5.11.2: charging headers pass only between the E-CSCF and a hop of the IMS.
 *
 * @param <M> request or response
 */
final class KeepChargingInside<M extends SipMessage<M>> implements Step<M> {
    @Override
    public Outcome<M> apply(Call<M> call, Topology topology) {
        return call.has(Dialog.Trait.CHARGED_ONWARD)
                ? Outcome.goOn(call)
                : Outcome.goOn(call, Charging.without(call.message()));
    }
}

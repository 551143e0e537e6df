package org.mayday.sbb.steps;

import org.mayday.ims.sip.SipRequest;
import org.mayday.profiles.model.EmergencyTarget;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** TS 24.229 5.2.10.1, 5.11.1: marks a request to a service URN or an emergency number as an emergency request. */
public final class RecogniseService implements Step<SipRequest> {
    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        return Outcome.goOn(EmergencyTarget.of(call.message().uri(), topology.snapshot())
                .filter(target -> !call.message().is("REGISTER"))
                .map(target -> call.with(Dialog.Trait.EMERGENCY).noting(target).remembering(target.service()))
                .orElse(call));
    }
}

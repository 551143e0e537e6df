package org.mayday.sbb.ecscf;

import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ra.records.type.Arrival;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** TS 24.229 5.11.1: the E-CSCF serves emergency requests only. */
final class RefuseOrdinaryRequest implements Step<SipRequest> {
    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        return call.has(Dialog.Trait.EMERGENCY)
                ? Outcome.goOn(call.noting(call.get(Arrival.class).as("from a trusted peer")))
                : Outcome.refuse(call, Status.FORBIDDEN, "this is no emergency request");
    }
}

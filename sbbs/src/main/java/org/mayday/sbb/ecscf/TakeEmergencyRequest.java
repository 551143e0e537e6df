package org.mayday.sbb.ecscf;

import static org.mayday.ims.sip.HeaderName.ROUTE;

import org.mayday.ims.ServiceUrn;
import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.Charging;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.ecscf.psap.Eatf;
import org.mayday.sbb.ecscf.psap.EmergencyCall;
import org.mayday.sbb.pipeline.BackFromEatf;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** TS 24.229 5.11.2 steps 1A to 1C: the service URN, a charging identifier, and whether privacy is granted. */
final class TakeEmergencyRequest implements Step<SipRequest> {
    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        SipRequest given = call.message();
        String urn = call.get(ServiceUrn.class).toString();
        SipRequest request = Charging.withIcid(given.without(ROUTE).withUri(urn));
        Call<SipRequest> taken =
                call.with(Dialog.Trait.ECSCF).noting(EmergencyCall.NEW).remembering(new DialogRules(request));
        if (topology.snapshot().ecscf().allowPrivacy() && CallerPrivacy.isAsked(given)) {
            taken = taken.with(Dialog.Trait.PRIVATE);
        }
        return Outcome.goOn(Eatf.hasSentBack(given) ? taken.noting(BackFromEatf.NOTE) : taken, request);
    }
}

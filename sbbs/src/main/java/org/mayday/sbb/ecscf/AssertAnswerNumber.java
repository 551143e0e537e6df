package org.mayday.sbb.ecscf;

import static org.mayday.ims.sip.HeaderName.PRIVACY;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_PREFERRED_IDENTITY;

import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipResponse;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** The end of TS 24.229 5.11.2: from this identity a handset that dialled digits learns that it is in an emergency call. */
final class AssertAnswerNumber implements Step<SipResponse> {
    @Override
    public Outcome<SipResponse> apply(Call<SipResponse> call, Topology topology) {
        if (call.message().isFailure()) {
            return Outcome.goOn(call);
        }
        NameAddress number = NameAddress.of("tel:" + topology.snapshot().ecscf().answerNumber());
        return Outcome.goOn(
                call, call.message().without(P_PREFERRED_IDENTITY, PRIVACY).with(P_ASSERTED_IDENTITY, number));
    }
}

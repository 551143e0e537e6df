package org.mayday.sbb.pcscf.emergency;

import org.mayday.ims.ServiceUrn;
import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.pcscf.handset.EmergencyPriority;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** Gives each request of an emergency call its {@link EmergencyPriority}. A test call's INVITE gets none. */
public final class MarkPriority implements Step<SipRequest> {
    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        boolean test = call.find(ServiceUrn.class).filter(ServiceUrn::isTest).isPresent();
        return test
                ? Outcome.goOn(call)
                : Outcome.goOn(
                        call,
                        EmergencyPriority.mark(
                                call.message(), topology.snapshot().pcscf()));
    }
}

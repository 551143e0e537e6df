package org.mayday.sbb.pcscf.emergency;

import static org.mayday.ims.sip.HeaderName.ROUTE;

import org.mayday.ims.ServiceUrn;
import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.Charging;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** TS 24.229 5.2.10.2 steps 1 and 2: the service URN and a charging identifier. Routes of the handset's do not count. */
public final class AddressToService implements Step<SipRequest> {
    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        SipRequest request =
                call.message().withUri(call.get(ServiceUrn.class).toString()).without(ROUTE);
        return Outcome.goOn(call, Charging.with(request, Charging.newVector()));
    }
}

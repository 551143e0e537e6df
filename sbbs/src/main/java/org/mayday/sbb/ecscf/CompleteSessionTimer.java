package org.mayday.sbb.ecscf;

import org.mayday.ims.sip.SipResponse;
import org.mayday.sbb.dialog.SessionTimer;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** RFC 4028 8.2: the 2xx to a request that asked for refreshes says who is to send them. */
final class CompleteSessionTimer implements Step<SipResponse> {
    @Override
    public Outcome<SipResponse> apply(Call<SipResponse> call, Topology topology) {
        SipResponse response = call.message();
        return Outcome.goOn(
                call,
                call.find(SessionTimer.class)
                        .map(timer -> timer.applyTo(response))
                        .orElse(response));
    }
}

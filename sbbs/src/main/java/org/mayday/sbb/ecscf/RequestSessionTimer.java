package org.mayday.sbb.ecscf;

import java.util.Optional;
import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.dialog.SessionTimer;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** RFC 4028 8.1: with {@code sessionExpires}, each INVITE and UPDATE asks for refreshes. */
final class RequestSessionTimer implements Step<SipRequest> {
    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        SipRequest request = call.message();
        Optional<Integer> seconds = topology.snapshot().ecscf().sessionExpires();
        if (!seconds.isPresent() || !(request.is("INVITE") || request.is("UPDATE"))) {
            return Outcome.goOn(call);
        }
        // A PSAP's 422 may have raised the call's interval.
        int wanted = Math.max(
                seconds.get(),
                call.find(SessionTimer.class).map(SessionTimer::seconds).orElse(0));
        SessionTimer timer = new SessionTimer(request, wanted);
        return Outcome.goOn(call.remembering(timer), timer.applyTo(request));
    }
}

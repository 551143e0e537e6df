package org.mayday.sbb.ecscf;

import static org.mayday.ims.sip.HeaderName.MIN_SE;
import static org.mayday.ims.sip.HeaderName.SESSION_EXPIRES;

import java.util.Optional;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.sbb.dialog.SessionTimer;
import org.mayday.sbb.ecscf.trunk.Repetition;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** RFC 4028 7.3, 7.4: a PSAP that answers 422 gets the call again, with its Min-SE. */
final class RaiseSessionInterval implements Step<SipRequest> {
    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        Optional<SipRequest> raised = SessionTimer.raised(call.message(), call.get(SipResponse.class));
        if (!raised.isPresent()) {
            return Repetition.decline(call, "its 422 asks for no longer interval than it was offered");
        }
        SipRequest asked =
                call.received().message().withLinesOf(raised.get(), MIN_SE).withLinesOf(raised.get(), SESSION_EXPIRES);
        return Repetition.withoutCredentials(
                call.remembering(new SessionTimer(asked, Integer.MAX_VALUE)), raised.get());
    }
}

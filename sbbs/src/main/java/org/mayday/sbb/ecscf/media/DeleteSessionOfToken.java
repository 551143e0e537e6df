package org.mayday.sbb.ecscf.media;

import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** Deletes the session that a BYE's token names, if this node does not hold the call, as after a restart. */
public final class DeleteSessionOfToken implements Step<SipRequest> {
    private final RelayAccess access;

    public DeleteSessionOfToken(RelayAccess access) {
        this.access = access;
    }

    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        if (call.message().is("BYE") && !call.find(CallSessions.class).isPresent()) {
            access.legOf(call).ifPresent(leg -> access.relay.delete(leg.session()));
        }
        return Outcome.goOn(call);
    }
}

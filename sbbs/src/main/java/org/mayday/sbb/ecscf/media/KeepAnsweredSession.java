package org.mayday.sbb.ecscf.media;

import java.util.ArrayList;
import java.util.List;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ra.media.type.MediaSession;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Report;
import org.mayday.sbb.proxy.Topology;

/** Once a call is answered, deletes the sessions of its other branches, and has its own watched. */
public final class KeepAnsweredSession implements Step<SipResponse> {
    private final RelayAccess access;

    public KeepAnsweredSession(RelayAccess access) {
        this.access = access;
    }

    @Override
    public Outcome<SipResponse> apply(Call<SipResponse> call, Topology topology) {
        List<MediaSession> all = CallSessions.of(call);
        if (all.isEmpty()
                || !call.message().isSuccess()
                || !call.find(Report.class).isPresent()) {
            return Outcome.goOn(call);
        }
        String answered = call.dialog().media().map(leg -> leg.session().id()).orElse("");
        List<MediaSession> kept = new ArrayList<>(1);
        for (MediaSession session : all) {
            if (session.id().equals(answered)) {
                kept.add(session);
                access.relay.watch(
                        session, call.message().callId(), call.dialog().name());
            } else {
                access.relay.delete(session);
            }
        }
        return Outcome.goOn(call.remembering(new CallSessions(kept)));
    }
}

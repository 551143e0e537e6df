package org.mayday.sbb.ecscf.media;

import java.util.Collections;
import java.util.List;
import org.mayday.ra.media.type.MediaSession;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** Deletes the sessions of a call that is over, however it has ended. */
public final class DeleteRelaySessions implements Step<String> {
    private final RelayAccess access;

    public DeleteRelaySessions(RelayAccess access) {
        this.access = access;
    }

    @Override
    public Outcome<String> apply(Call<String> call, Topology topology) {
        List<MediaSession> all = CallSessions.of(call);
        all.forEach(access.relay::delete);
        return Outcome.goOn(all.isEmpty() ? call : call.remembering(new CallSessions(Collections.emptyList())));
    }
}

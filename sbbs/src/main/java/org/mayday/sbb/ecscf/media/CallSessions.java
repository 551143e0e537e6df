package org.mayday.sbb.ecscf.media;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.mayday.ra.media.type.MediaSession;
import org.mayday.sbb.pipeline.Call;

/** The relay sessions that a call has: one for each PSAP that it was offered to, until one answers. */
final class CallSessions implements Serializable {
    private static final long serialVersionUID = 1L;

    final List<MediaSession> all;

    CallSessions(List<MediaSession> all) {
        this.all = all;
    }

    static List<MediaSession> of(Call<?> call) {
        return call.find(CallSessions.class).map(known -> known.all).orElse(Collections.emptyList());
    }

    /** The session takes the place of an earlier state of itself. */
    static <M extends Serializable> Call<M> adding(Call<M> call, MediaSession session) {
        List<MediaSession> all = new ArrayList<>(of(call));
        all.removeIf(earlier -> earlier.id().equals(session.id()));
        all.add(session);
        return call.remembering(new CallSessions(all));
    }
}

package org.mayday.ra.media.type;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An offer or answer as the relay has rewritten it, or why it has not. */
public final class RelayedSdp {
    private final MediaSession session;
    private final @Nullable String sdp;
    private final String problem;

    private RelayedSdp(MediaSession session, @Nullable String sdp, String problem) {
        this.session = session;
        this.sdp = sdp;
        this.problem = problem;
    }

    public static RelayedSdp rewritten(MediaSession session, String sdp) {
        return new RelayedSdp(session, sdp, "");
    }

    public static RelayedSdp failed(MediaSession session, String problem) {
        return new RelayedSdp(session, null, problem);
    }

    /** After an offer that was taken, it names its relay. */
    public MediaSession session() {
        return session;
    }

    public Optional<String> sdp() {
        return Optional.ofNullable(sdp);
    }

    public String problem() {
        return problem;
    }
}

package org.mayday.sbb.dialog;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import org.mayday.ra.media.type.MediaSession;

/** The session at the media relay that a dialog's speech goes through. */
public final class MediaLeg implements Serializable {
    private static final long serialVersionUID = 1L;

    private final MediaSession session;
    private final boolean lateOffer;

    public MediaLeg(MediaSession session, boolean lateOffer) {
        this.session = session;
        this.lateOffer = lateOffer;
    }

    public MediaSession session() {
        return session;
    }

    /** Whether the INVITE had no SDP, so that its response has the offer. A response learns it from its Via's token. */
    public boolean isLateOffer() {
        return lateOffer;
    }

    void writeTo(DataOutput out) throws IOException {
        out.writeUTF(session.toString());
        out.writeBoolean(lateOffer);
    }

    static MediaLeg readFrom(DataInput in) throws IOException {
        MediaSession session =
                MediaSession.parse(in.readUTF()).orElseThrow(() -> new IOException("it is no media session"));
        return new MediaLeg(session, in.readBoolean());
    }
}

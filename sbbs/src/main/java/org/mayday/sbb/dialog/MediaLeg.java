package org.mayday.sbb.dialog;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;

/** The session at the media relay that a dialog's speech goes through. */
public final class MediaLeg implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String relay;
    private final String id;
    private final String handsetCodec;
    private final String psapCodecs;
    private final boolean lateOffer;

    /** @param relay its control address; empty until a relay has taken the session */
    public MediaLeg(String relay, String id, String handsetCodec, String psapCodecs, boolean lateOffer) {
        this.relay = relay;
        this.id = id;
        this.handsetCodec = handsetCodec;
        this.psapCodecs = psapCodecs;
        this.lateOffer = lateOffer;
    }

    void writeTo(DataOutput out) throws IOException {
        out.writeUTF(relay);
        out.writeUTF(id);
        out.writeUTF(handsetCodec);
        out.writeUTF(psapCodecs);
        out.writeBoolean(lateOffer);
    }

    static MediaLeg readFrom(DataInput in) throws IOException {
        return new MediaLeg(in.readUTF(), in.readUTF(), in.readUTF(), in.readUTF(), in.readBoolean());
    }
}

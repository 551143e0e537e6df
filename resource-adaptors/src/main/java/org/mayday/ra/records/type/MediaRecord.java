package org.mayday.ra.records.type;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What is known of a call's media: its bearer, and what the relay has received from each end. */
public final class MediaRecord implements Serializable {
    public static final MediaRecord NONE = new MediaRecord(null, null, null);

    private static final long serialVersionUID = 1;

    /** What came of the last request for a bearer. */
    public final @Nullable String bearer;

    public final @Nullable Stream fromHandset;
    public final @Nullable Stream fromPsap;

    private MediaRecord(@Nullable String bearer, @Nullable Stream fromHandset, @Nullable Stream fromPsap) {
        this.bearer = bearer;
        this.fromHandset = fromHandset;
        this.fromPsap = fromPsap;
    }

    public MediaRecord withBearer(String result) {
        return new MediaRecord(RecordText.clipped(result), fromHandset, fromPsap);
    }

    public MediaRecord withStreams(Stream handset, Stream psap) {
        return new MediaRecord(bearer, handset, psap);
    }

    /** With what only the other knows. */
    MediaRecord or(MediaRecord other) {
        MediaRecord relayed = fromHandset == null ? other : this;
        return new MediaRecord(bearer == null ? other.bearer : bearer, relayed.fromHandset, relayed.fromPsap);
    }

    /** The audio of one direction. */
    public static final class Stream implements Serializable {
        private static final long serialVersionUID = 1;

        /** Null until a packet has come. */
        public final @Nullable String codec;

        public final long packets;

        public Stream(@Nullable String codec, long packets) {
            this.codec = codec == null ? null : RecordText.clipped(codec);
            this.packets = packets;
        }
    }
}

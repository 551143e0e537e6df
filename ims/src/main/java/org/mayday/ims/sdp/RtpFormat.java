package org.mayday.ims.sdp;

import java.util.Locale;

/** One payload type of an m-line, with what its {@code a=rtpmap} and {@code a=fmtp} say. */
public final class RtpFormat {
    public final int payloadType;

    /** Such as {@code AMR-WB/16000}, perhaps with the number of channels. */
    public final String encoding;

    /** Empty if it has none. */
    public final String parameters;

    RtpFormat(int payloadType, String encoding, String parameters) {
        this.payloadType = payloadType;
        this.encoding = encoding;
        this.parameters = parameters;
    }

    /** Such as {@code AMR-WB}, in upper case. */
    public String name() {
        return encoding.replaceFirst("/.*", "").toUpperCase(Locale.ROOT);
    }
}

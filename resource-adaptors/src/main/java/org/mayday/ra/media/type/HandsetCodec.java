package org.mayday.ra.media.type;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.mayday.ims.sdp.RtpFormat;
import org.mayday.ims.sdp.SdpMedia;

/** Chooses the codec that keeps a handset in the call when the PSAP makes an offer. */
final class HandsetCodec {
    /** What rtpengine can encode. EVS is not among them. */
    private static final List<String> TRANSCODED = Arrays.asList("AMR-WB", "AMR", "G722", "OPUS", "PCMA", "PCMU");

    /** For a handset that has not said: every VoLTE handset has it. */
    private static final String USUAL = "AMR-WB";

    /** The text travels in each message of the dialog, so it is kept short and plain. */
    private static final Pattern PLAIN = Pattern.compile("[\\w/=;,.+-]{1,120}");

    private HandsetCodec() {}

    /** The handset's first, as {@code name/rate/channels/bitrate/ptime/fmtp}. */
    static String of(String sdp) {
        return SdpMedia.audioOf(sdp).map(SdpMedia::formats).orElse(Collections.emptyList()).stream()
                .filter(format -> TRANSCODED.contains(format.name()))
                .map(HandsetCodec::describe)
                .filter(text -> PLAIN.matcher(text).matches())
                .findFirst()
                .orElse(USUAL);
    }

    /** What is offered for a text of {@link #of}. A handset that has not said may want either form of AMR-WB. */
    static List<String> toOffer(String codec) {
        return codec.equals(USUAL)
                ? Arrays.asList("AMR-WB/16000/1///octet-align=0", "AMR-WB/16000/1///octet-align=1")
                : Collections.singletonList(codec);
    }

    private static String describe(RtpFormat format) {
        if (!format.name().startsWith("AMR")) {
            return format.encoding;
        }
        // Without parameters rtpengine would offer the octet-aligned form, where no parameters mean the other one.
        String parameters = format.parameters.isEmpty() ? "octet-align=0" : format.parameters.replace(" ", "");
        return format.encoding.replaceFirst("/1$", "") + "/1///" + parameters;
    }
}

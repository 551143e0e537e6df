package org.mayday.ra.media;

import io.vertx.core.json.JsonObject;
import java.util.Collections;
import java.util.Optional;
import java.util.function.Consumer;
import org.mayday.ra.common.Finding;
import org.mayday.ra.media.type.MediaParty;
import org.mayday.ra.media.type.MediaSession;

/** Finds out whether a relay can encode AMR-WB. One that cannot says so only by answering with a codec that was not offered. */
final class CodecCheck {
    private static final String SDP =
            "v=0\r\no=- 1 1 IN IP4 127.0.0.1\r\ns=-\r\nc=IN IP4 127.0.0.1\r\nt=0 0\r\nm=audio 9 RTP/AVP ";

    private CodecCheck() {}

    /** To be called on the socket's thread. A relay that is silent has its alarm, and no finding. */
    static void run(Rtpengine relay, Consumer<Optional<Finding>> consumer) {
        MediaSession session = MediaSession.between(MediaSession.Family.IP4, MediaSession.Family.IP4)
                .transcoding(Collections.singletonList("PCMA"), "");
        JsonObject offer = NgCommands.offer(session, MediaParty.HANDSET, SDP + "96\r\na=rtpmap:96 AMR-WB/16000");
        relay.send(
                offer,
                offered -> relay.send(NgCommands.answer(session, MediaParty.PSAP, SDP + "8"), answered -> {
                    relay.send(NgCommands.delete(session), deleted -> {});
                    consumer.accept(Optional.of(answered)
                            .filter(reply -> reply.answered)
                            .map(reply -> judge(relay.toString(), offered, reply)));
                }));
    }

    private static Finding judge(String relay, NgReply offered, NgReply answered) {
        if (!answered.isSuccess()) {
            return Finding.problem(
                    relay, "the relay " + (offered.isSuccess() ? answered : offered).problem, "read rtpengine's log");
        }
        return answered.sdp().filter(sdp -> sdp.contains("AMR-WB")).isPresent()
                ? Finding.ok(relay, "the relay transcodes AMR-WB")
                : Finding.problem(
                        relay,
                        "the relay cannot encode AMR-WB, so a VoLTE caller and a G.711 phone have no sound",
                        "install libavcodec-extra59 on its host, and start rtpengine again");
    }
}

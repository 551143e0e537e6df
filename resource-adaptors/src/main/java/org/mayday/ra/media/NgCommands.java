package org.mayday.ra.media;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.List;
import java.util.Locale;
import org.mayday.ra.media.type.MediaParty;
import org.mayday.ra.media.type.MediaSession;

/** The commands of rtpengine's ng protocol. Each branch has a call-id of its own, so the parties' tags are fixed. */
final class NgCommands {
    private NgCommands() {}

    static JsonObject ping() {
        return new JsonObject().put("command", "ping");
    }

    /** The codecs must be named in every offer: rtpengine does not remember them. */
    static JsonObject offer(MediaSession session, MediaParty from, String sdp) {
        JsonObject command = describe("offer", session, sdp)
                .put("from-tag", tagOf(from))
                .put("address family", session.familyOf(from.other()).name());
        List<String> codecs = session.codecsFor(from.other());
        return codecs.isEmpty() ? command : command.put("codec", JsonObject.of("transcode", new JsonArray(codecs)));
    }

    static JsonObject answer(MediaSession session, MediaParty from, String sdp) {
        return describe("answer", session, sdp)
                .put("from-tag", tagOf(from.other()))
                .put("to-tag", tagOf(from));
    }

    static JsonObject query(MediaSession session) {
        return about("query", session);
    }

    static JsonObject delete(MediaSession session) {
        return about("delete", session).put("delete-delay", 0);
    }

    static String tagOf(MediaParty party) {
        return party.name().toLowerCase(Locale.ROOT);
    }

    /** With port-latching, the early dialogs of one branch all get the same ports. */
    private static JsonObject describe(String command, MediaSession session, String sdp) {
        return about(command, session)
                .put("sdp", sdp.endsWith("\n") ? sdp : sdp + "\r\n")
                .put("ICE", "remove")
                .put("replace", JsonArray.of("origin", "session-connection", "sdp-version"))
                .put("flags", JsonArray.of("port-latching", "SDES-no-NULL_HMAC_SHA1_80", "SDES-no-NULL_HMAC_SHA1_32"));
    }

    private static JsonObject about(String command, MediaSession session) {
        return new JsonObject().put("command", command).put("call-id", session.id());
    }
}

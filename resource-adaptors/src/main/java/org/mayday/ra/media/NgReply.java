package org.mayday.ra.media;

import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.util.Optional;

/** What came of a command: the relay's dictionary, its refusal, or silence. */
final class NgReply {
    private static final int LONGEST_REASON = 200;

    final JsonObject content;
    final boolean answered;

    /** A clause that follows the relay's name; empty if the command was carried out. */
    final String problem;

    private NgReply(JsonObject content, boolean answered, String problem) {
        this.content = content;
        this.answered = answered;
        this.problem = problem;
    }

    static NgReply read(byte[] datagram, int offset) {
        try {
            JsonObject content = Bencode.decode(datagram, offset);
            Object result = content.getValue("result");
            if ("ok".equals(result) || "pong".equals(result)) {
                return new NgReply(content, true, "");
            }
            String reason =
                    String.valueOf(content.getValue("error-reason", result)).replaceAll("[^ -~]", "?");
            return new NgReply(
                    content, true, "refused: " + reason.substring(0, Math.min(reason.length(), LONGEST_REASON)));
        } catch (IOException malformed) {
            return new NgReply(new JsonObject(), true, "gave a malformed answer: " + malformed.getMessage());
        }
    }

    static NgReply none(String problem) {
        return new NgReply(new JsonObject(), false, problem);
    }

    boolean isSuccess() {
        return problem.isEmpty();
    }

    Optional<String> sdp() {
        Object sdp = content.getValue("sdp");
        return isSuccess() && sdp instanceof String && ((String) sdp).startsWith("v=")
                ? Optional.of((String) sdp)
                : Optional.empty();
    }
}

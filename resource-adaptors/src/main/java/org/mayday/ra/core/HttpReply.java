package org.mayday.ra.core;

import io.vertx.core.json.JsonObject;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ra.common.JsonFields;

/** A server's answer, or why there is none. */
public final class HttpReply {
    /** 0 without an answer. */
    public final int status;

    public final Optional<String> location;

    /** Empty unless the body is a JSON object. */
    public final JsonObject body;

    /** A clause that follows the server's name. */
    public final String description;

    private HttpReply(int status, Optional<String> location, JsonObject body, String description) {
        this.status = status;
        this.location = location;
        this.body = body;
        this.description = description;
    }

    /** A problem report of TS 29.571 has a cause or a title. */
    static HttpReply of(int status, @Nullable String location, JsonObject body) {
        String why = JsonFields.text(body, "/cause")
                .orElse(JsonFields.text(body, "/title").orElse(""));
        String shown = why.matches("[ -~]{1,120}") ? " (" + why + ")" : "";
        return new HttpReply(status, Optional.ofNullable(location), body, "answered HTTP " + status + shown);
    }

    public static HttpReply none(String why) {
        return new HttpReply(0, Optional.empty(), new JsonObject(), why);
    }

    public boolean isAnswer() {
        return status != 0;
    }

    public boolean isSuccess() {
        return status / 100 == 2;
    }

    /** Whether the server could not judge the request, so that another is worth trying. */
    public boolean isServerFailure() {
        return !isAnswer() || status >= 500;
    }
}

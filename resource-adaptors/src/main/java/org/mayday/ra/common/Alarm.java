package org.mayday.ra.common;

import io.vertx.core.json.JsonObject;
import java.time.Instant;

/** A lasting fault, as the operator is told of it. */
public final class Alarm {
    public final String type;
    public final String instance;
    public final String cause;
    public final String effect;
    public final String action;
    public final Instant since = Instant.now();

    Alarm(String type, String instance, String cause, String effect, String action) {
        this.type = type;
        this.instance = instance;
        this.cause = cause;
        this.effect = effect;
        this.action = action;
    }

    public JsonObject toJson() {
        return new JsonObject()
                .put("type", type)
                .put("instance", instance)
                .put("since", since.toString())
                .put("cause", cause)
                .put("effect", effect)
                .put("action", action);
    }

    @Override
    public String toString() {
        return "Cause: " + cause + ". Effect: " + effect + ". Action: " + action + ".";
    }
}

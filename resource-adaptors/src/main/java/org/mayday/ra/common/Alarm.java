package org.mayday.ra.common;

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

    @Override
    public String toString() {
        return "Cause: " + cause + ". Effect: " + effect + ". Action: " + action + ".";
    }
}

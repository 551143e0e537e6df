package org.mayday.ra.records.type;

import java.io.Serializable;

/** One hop that a call was offered to, and what came of that. */
public final class CallAttempt implements Serializable {
    private static final long serialVersionUID = 1;

    public final String hop;
    public final int status;
    public final String result;
    public final long startedTicks;
    public final long millis;

    public CallAttempt(String hop, int status, String result, long startedTicks, long millis) {
        this.hop = hop;
        this.status = status;
        this.result = result;
        this.startedTicks = startedTicks;
        this.millis = millis;
    }

    @Override
    public String toString() {
        return hop + ": " + result;
    }
}

package org.mayday.sbb.proxy;

import java.io.Serializable;

/** What came of trying one candidate. */
public final class Attempt implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String name;
    private final int status;
    private final String result;
    private final long started;
    private final long millis;

    Attempt(String name, int status, String result, long started, long millis) {
        this.started = started;
        this.name = name;
        this.status = status;
        this.result = result;
        this.millis = millis;
    }

    public String name() {
        return name;
    }

    /** The final response; 408 for silence, 503 for a failed flow, 487 if the node gave the attempt up. */
    public int status() {
        return status;
    }

    public String result() {
        return result;
    }

    /** When it began, on the clock of the {@link TransactionLayer}. */
    public long started() {
        return started;
    }

    public long millis() {
        return millis;
    }

    @Override
    public String toString() {
        return name + ": " + result;
    }
}

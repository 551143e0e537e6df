package org.mayday.sbb.proxy;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.Flow;

/** What came of trying one candidate. */
public final class Attempt implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String name;
    private final int status;
    private final String result;
    private final long started;
    private final long millis;

    private final @Nullable Flow flow;

    /** For a hop that no request has left for. */
    Attempt(String name, int status, String result, long now) {
        this(name, status, result, now, 0, null);
    }

    Attempt(String name, int status, String result, long started, long millis, @Nullable Flow flow) {
        this.flow = flow;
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

    /** The very server that was tried, of all that the hop's name stands for. */
    public Optional<Destination> server() {
        return Optional.ofNullable(flow).map(Destination::server);
    }

    @Override
    public String toString() {
        return name + ": " + result;
    }
}

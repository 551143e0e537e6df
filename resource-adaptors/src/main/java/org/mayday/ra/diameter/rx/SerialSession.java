package org.mayday.ra.diameter.rx;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.mayday.ra.diameter.rx.type.AaAnswer;
import org.mayday.ra.diameter.rx.type.AaRequest;
import org.mayday.ra.diameter.rx.type.RxSession;

/**
 * What a session of Rx and one of N5 have in common: one request is open at a time, a refused bearer is asked for again
 * with the audio alone, and the end waits for the open request. All but the public methods run on the client's thread.
 */
public abstract class SerialSession implements RxSession {
    private static final int MOST_WAITING = 4;

    private final Executor thread;
    private final RxEvents events;
    private final Deque<AaRequest> waiting = new ArrayDeque<>();
    private boolean asking;
    private boolean ended;
    private boolean released;
    private boolean hasBearer;

    /** Why the last request with all of its media was refused; empty if none was. */
    private String refusalOfAll = "";

    protected SerialSession(Executor thread, RxEvents events) {
        this.thread = thread;
        this.events = events;
    }

    /** Sends a request, and calls the consumer exactly once. */
    protected abstract void ask(AaRequest request, Consumer<AaAnswer> consumer);

    /** Ends what a server holds, so that the next request begins a new session. */
    protected abstract void beginAnew();

    /** Ends what the servers hold. It is called at most once. */
    protected abstract void release();

    /** No event follows. It is called once. */
    protected abstract void closed();

    @Override
    public final void authorize(AaRequest request) {
        thread.execute(() -> {
            if (!ended) {
                if (waiting.size() == MOST_WAITING) {
                    // Each describes all of the media, so the newer one says it all.
                    waiting.removeLast();
                }
                waiting.add(request);
                proceed();
            }
        });
    }

    @Override
    public final void terminate() {
        thread.execute(() -> {
            end();
            proceed();
        });
    }

    @Override
    public final void abandon() {
        thread.execute(this::abandonNow);
    }

    /** For the client's thread, when the node stops. */
    public final void abandonNow() {
        released = true;
        end();
    }

    protected final void fire(Object event) {
        if (!ended) {
            events.fire(this, event);
        }
    }

    protected final boolean hasEnded() {
        return ended;
    }

    private void end() {
        if (!ended) {
            ended = true;
            waiting.clear();
            closed();
            events.ended(this);
        }
    }

    /** A server that took the end before the open request would keep the session. */
    private void proceed() {
        if (asking || released) {
            return;
        }
        if (ended) {
            released = true;
            release();
        } else if (!waiting.isEmpty()) {
            asking = true;
            send(waiting.remove());
        }
    }

    private void send(AaRequest request) {
        Optional<AaRequest> audioAlone = request.withAudioAlone();
        boolean reduced = audioAlone.isPresent() && !refusalOfAll.isEmpty();
        ask(reduced ? audioAlone.get() : request, answer -> {
            if (answer.isRefusal() && audioAlone.isPresent() && !reduced && !ended) {
                refusalOfAll = answer.describe();
                if (!hasBearer) {
                    // Open5GS keeps the flows of a request that it has refused, and would leave them out of the rule.
                    beginAnew();
                }
                send(request);
                return;
            }
            hasBearer |= request.hasMedia() && answer.success();
            asking = false;
            fire(request.hasMedia() ? answer.forBearer(reduced ? refusalOfAll : "") : answer);
            proceed();
        });
    }

    @Override
    public final String toString() {
        return id();
    }
}

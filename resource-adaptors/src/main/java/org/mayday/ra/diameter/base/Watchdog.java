package org.mayday.ra.diameter.base;

import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;

/** The state machine of RFC 3539 3.4.1, for one connection. Its owner keeps the timer. */
final class Watchdog {
    private static final int ANSWERS_TO_REOPEN = 3;
    private static final long JITTER_NANOS = TimeUnit.SECONDS.toNanos(2);

    /** What the machine has done. */
    interface Actions {
        void sendWatchdog();

        /** The connection may carry requests. */
        void failBack();

        /** Its requests go elsewhere. */
        void failOver();

        void close();
    }

    private enum State {
        OKAY,
        SUSPECT,
        REOPEN
    }

    private final Actions actions;
    private State state = State.REOPEN;
    private boolean pending;
    private int answers;

    Watchdog(Actions actions) {
        this.actions = actions;
    }

    /** Tw, drawn anew. The jitter shrinks with a Twinit below the RFC's least, 6 s. */
    static long intervalNanos(Duration initial) {
        long jitter = Math.min(JITTER_NANOS, initial.toNanos() / 3);
        return initial.toNanos() + ThreadLocalRandom.current().nextLong(-jitter, jitter + 1);
    }

    /** A peer's first connection serves at once. */
    void start(boolean reopened) {
        if (reopened) {
            ask();
        } else {
            becomeOkay();
        }
    }

    void received(boolean isWatchdogAnswer) {
        boolean awaited = pending && isWatchdogAnswer;
        pending &= !awaited;
        if (state == State.SUSPECT) {
            becomeOkay();
        } else if (state == State.REOPEN && awaited) {
            // The three follow each other at once, as a returning PCRF is wanted back within seconds.
            if (++answers < ANSWERS_TO_REOPEN) {
                ask();
            } else {
                becomeOkay();
            }
        }
    }

    void expired() {
        if (state != State.OKAY) {
            actions.close();
        } else if (pending) {
            state = State.SUSPECT;
            actions.failOver();
        } else {
            ask();
        }
    }

    private void ask() {
        pending = true;
        actions.sendWatchdog();
    }

    private void becomeOkay() {
        state = State.OKAY;
        actions.failBack();
    }
}

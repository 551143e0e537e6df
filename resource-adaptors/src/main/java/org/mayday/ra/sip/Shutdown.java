package org.mayday.ra.sip;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.mayday.ra.records.Recording;

/** Lets ringing calls be answered before the node stops. */
public final class Shutdown implements ShutdownMBean {
    static final String NAME = "org.mayday:type=Shutdown";

    private static final Duration REFUSAL_WAIT = Duration.ofSeconds(2);

    /** For the ACK of the last answer, and the responses to the last CANCEL. */
    private static final Duration LINGER = Duration.ofMillis(500);

    private static final Duration POLL = Duration.ofMillis(20);

    private final Duration patience;
    private final BooleanSupplier ringing;
    private final Supplier<Recording> records;
    private volatile boolean begun;

    Shutdown(Duration patience, BooleanSupplier ringing, Supplier<Recording> records) {
        this.patience = patience;
        this.ringing = ringing;
        this.records = records;
    }

    boolean hasBegun() {
        return begun;
    }

    @Override
    public void drain() {
        begun = true;
        if (!ringing.getAsBoolean()) {
            return;
        }
        waitWhile(ringing, patience);
        if (ringing.getAsBoolean()) {
            records.get().liveCalls.announceShutdown();
            waitWhile(ringing, REFUSAL_WAIT);
        }
        waitWhile(() -> true, LINGER);
    }

    private static void waitWhile(BooleanSupplier condition, Duration longest) {
        long start = System.nanoTime();
        while (condition.getAsBoolean() && System.nanoTime() - start < longest.toNanos()) {
            LockSupport.parkNanos(POLL.toNanos());
        }
    }
}

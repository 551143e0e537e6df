package org.mayday.ra.records;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.mayday.ra.common.Alarms;

/**
 * Finds event handlers that hang. No handler may wait for anything, so one that waits is interrupted, and fails as if it had
 * thrown. One that spins or is deadlocked cannot be stopped, and holds up every call on its thread: that ends the node.
 */
final class HandlerWatchdog {
    static final long PERIOD_MILLIS = 250;
    static final int PERIODS_UNTIL_HUNG = 2;
    static final int PERIODS_UNTIL_FATAL = 120;

    private static final String SERVICES = "org.mayday.sbb.";
    /** It writes whole tables to the database, and is on no call's way. */
    private static final String PROVISIONING = SERVICES + "provisioning.";

    private final Map<Thread, Progress> threads = new ConcurrentHashMap<>();
    private final Alarms alarms;
    private final Consumer<Throwable> fatal;

    HandlerWatchdog(Alarms alarms, Consumer<Throwable> fatal) {
        this.alarms = alarms;
        this.fatal = fatal;
    }

    /** The calling thread begins to deliver an event. */
    void handlerBegins() {
        threads.computeIfAbsent(Thread.currentThread(), thread -> new Progress())
                .handlers
                .incrementAndGet();
    }

    /** Once in each period. */
    void check() {
        threads.keySet().removeIf(thread -> !thread.isAlive());
        threads.forEach((thread, progress) -> {
            int handlers = progress.handlers.get();
            if (handlers != progress.seen) {
                progress.seen = handlers;
                progress.periods = 0;
                progress.idle = false;
            } else if (!progress.idle && ++progress.periods >= PERIODS_UNTIL_HUNG) {
                inspect(thread, progress);
            }
        });
    }

    private void inspect(Thread thread, Progress progress) {
        StackTraceElement[] stack = thread.getStackTrace();
        Optional<String> handler = Arrays.stream(stack)
                .map(StackTraceElement::getClassName)
                .filter(name -> name.startsWith(SERVICES))
                .findFirst();
        progress.idle = !handler.isPresent()
                || Arrays.stream(stack).anyMatch(frame -> frame.getClassName().startsWith(PROVISIONING));
        if (progress.idle || progress.handlers.get() != progress.seen) {
            return;
        }
        String where = handler.get().substring(handler.get().lastIndexOf('.') + 1);
        Throwable hang = new TimeoutException(where + " has hung for " + progress.periods * PERIOD_MILLIS + " ms");
        hang.setStackTrace(stack);
        if (isInterruptible(thread, stack)) {
            alarms.internalFault(where, hang);
            thread.interrupt();
        } else if (progress.periods == PERIODS_UNTIL_FATAL) {
            alarms.internalFault(where, hang);
            fatal.accept(hang);
        }
    }

    /** A thread that waits for a lock would keep the interrupt, and its next write would close a socket. */
    private static boolean isInterruptible(Thread thread, StackTraceElement[] stack) {
        Thread.State state = thread.getState();
        return (state == Thread.State.WAITING || state == Thread.State.TIMED_WAITING)
                && Arrays.stream(stack).noneMatch(frame -> frame.getMethodName().equals("lock"));
    }

    /** All but the count belongs to the watchdog's own thread. */
    private static final class Progress {
        final AtomicInteger handlers = new AtomicInteger();
        int seen;
        int periods;
        boolean idle;
    }
}

package org.mayday.ra.sip.stack;

import gov.nist.javax.sip.SipStackImpl;
import gov.nist.javax.sip.stack.SIPStackTimerTask;
import gov.nist.javax.sip.stack.timers.SipTimer;
import io.netty.util.HashedWheelTimer;
import io.netty.util.Timeout;
import io.netty.util.TimerTask;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * JAIN SIP's clock, named in {@code sipra.properties}. The stack's own wakes a thread for each transaction, and follows
 * the time of day, so that setting the clock back would stop all retransmissions.
 */
public final class WheelTimer implements SipTimer {
    /** A tenth of T1. */
    private static final long TICK_MILLIS = 50;

    private static final long ONCE = 0;

    private final HashedWheelTimer wheel = new HashedWheelTimer(
            new DefaultThreadFactory("mayday-sip-timer", true), TICK_MILLIS, TimeUnit.MILLISECONDS, 1024, false);

    @SuppressWarnings("ThreadLocalUsage") // It is set for the length of one call only.
    private final ThreadLocal<Consumer<Runnable>> asker = new ThreadLocal<>();

    private volatile boolean started;

    @Override
    public void start(SipStackImpl stack, Properties properties) {
        started = true;
    }

    @Override
    public boolean isStarted() {
        return started;
    }

    @Override
    public boolean schedule(SIPStackTimerTask task, long delay) {
        return scheduleWithFixedDelay(task, delay, ONCE);
    }

    /** The stack counts ticks of T1, so one that is late does not put off the next. */
    @Override
    public boolean scheduleWithFixedDelay(SIPStackTimerTask task, long delay, long period) {
        Alarm alarm = new Alarm(task, TimeUnit.MILLISECONDS.toNanos(period));
        task.setSipTimerTask(alarm);
        Consumer<Runnable> interested = period == ONCE ? null : asker.get();
        if (interested != null) {
            interested.accept(alarm::ringSoon);
        }
        alarm.ringAfter(TimeUnit.MILLISECONDS.toNanos(delay));
        return true;
    }

    /** Runs work that starts a transaction's clock. The stack does not show that clock; this gives a way to ring it early. */
    void whileStarting(Runnable work, Consumer<Runnable> clock) {
        asker.set(clock);
        try {
            work.run();
        } finally {
            asker.remove();
        }
    }

    @Override
    public boolean cancel(SIPStackTimerTask task) {
        ((Alarm) task.getSipTimerTask()).task = null;
        task.cleanUpBeforeCancel();
        return true;
    }

    @Override
    public void stop() {
        started = false;
        wheel.stop();
    }

    private final class Alarm implements TimerTask {
        private final long period;
        private volatile @Nullable SIPStackTimerTask task;
        private long due = System.nanoTime();

        Alarm(SIPStackTimerTask task, long period) {
            this.task = task;
            this.period = period;
        }

        void ringSoon() {
            if (started) {
                wheel.newTimeout(this, 0, TimeUnit.NANOSECONDS);
            }
        }

        void ringAfter(long nanos) {
            long now = System.nanoTime();
            // After a long pause the ticks that were missed are left out, or every transaction would time out at once.
            due = now - due > nanos ? now + nanos : due + nanos;
            if (started) {
                wheel.newTimeout(this, due - now, TimeUnit.NANOSECONDS);
            }
        }

        @Override
        public void run(Timeout timeout) {
            SIPStackTimerTask wanted = task;
            if (wanted == null) {
                return;
            }
            try {
                wanted.runTask();
            } finally {
                if (period != ONCE && task != null) {
                    ringAfter(period);
                }
            }
        }
    }
}

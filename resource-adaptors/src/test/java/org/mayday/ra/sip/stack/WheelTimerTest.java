package org.mayday.ra.sip.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import gov.nist.javax.sip.stack.SIPStackTimerTask;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WheelTimerTest {
    private final WheelTimer timer = new WheelTimer();

    private final class Counting extends SIPStackTimerTask {
        private final AtomicInteger runs = new AtomicInteger();
        private final int cancelAt;

        Counting(int cancelAt) {
            this.cancelAt = cancelAt;
        }

        @Override
        public void runTask() {
            if (runs.incrementAndGet() == cancelAt) {
                timer.cancel(this);
            }
        }

        @Override
        public Object getThreadHash() {
            return this;
        }
    }

    @AfterEach
    void stop() {
        timer.stop();
    }

    @Test
    void aClockThatWasStartedInSightCanBeRungEarly() {
        timer.start(null, new Properties());
        long hour = TimeUnit.HOURS.toMillis(1);
        Counting watched = new Counting(1);
        List<Runnable> clocks = new ArrayList<>();

        timer.whileStarting(() -> timer.scheduleWithFixedDelay(watched, hour, hour), clocks::add);
        timer.scheduleWithFixedDelay(new Counting(1), hour, hour);

        assertThat(clocks).hasSize(1);
        clocks.get(0).run();
        await().until(() -> watched.runs.get() == 1);
    }

    @Test
    void aTaskRunsOnceOrUntilItIsCancelled() {
        timer.start(null, new Properties());
        Counting once = new Counting(0);
        Counting twice = new Counting(2);
        Counting always = new Counting(0);
        timer.schedule(once, 1);
        timer.scheduleWithFixedDelay(twice, 1, 1);
        timer.scheduleWithFixedDelay(always, 1, 1);
        await().until(() -> always.runs.get() > 5);
        assertThat(once.runs).hasValue(1);
        assertThat(twice.runs).hasValue(2);
    }
}

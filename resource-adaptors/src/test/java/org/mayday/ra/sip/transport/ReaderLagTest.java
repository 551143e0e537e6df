package org.mayday.ra.sip.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ra.sip.transport.ReaderLag.Level.BEHIND;
import static org.mayday.ra.sip.transport.ReaderLag.Level.NONE;
import static org.mayday.ra.sip.transport.ReaderLag.Level.STILL_BEHIND;

import org.junit.jupiter.api.Test;

class ReaderLagTest {
    private static final long AT_ONCE = 1000;
    private static final long AFTER_A_WAIT = 50_000;

    private final ReaderLag lag = new ReaderLag();
    private long now;

    private ReaderLag.Level read(int count, long nanosEach) {
        ReaderLag.Level level = NONE;
        for (int i = 0; i < count; i++) {
            level = lag.afterRead(now, now + nanosEach);
            now += nanosEach;
        }
        return level;
    }

    @Test
    void burstsWithWaitsBetweenThemAreNoFlood() {
        for (int burst = 0; burst < 100; burst++) {
            assertThat(read(ReaderLag.WITHOUT_WAITING - 1, AT_ONCE)).isEqualTo(NONE);
            assertThat(read(20, AFTER_A_WAIT)).isEqualTo(NONE);
        }
    }

    @Test
    void aReaderThatNeverWaitsFallsBehindInTwoStepsAndRecovers() {
        assertThat(read(ReaderLag.WITHOUT_WAITING, AT_ONCE)).isEqualTo(BEHIND);
        assertThat(read(ReaderLag.WITHOUT_WAITING, AT_ONCE)).isEqualTo(STILL_BEHIND);
        assertThat(read(1, AFTER_A_WAIT)).isEqualTo(STILL_BEHIND);
        assertThat(read(1, ReaderLag.SHEDDING_NANOS)).isEqualTo(NONE);
    }

    @Test
    void losingTheCoreOnceDoesNotHideAFlood() {
        read(1000, AT_ONCE);
        read(1, AFTER_A_WAIT);

        assertThat(read(100, AT_ONCE)).isEqualTo(BEHIND);
    }
}

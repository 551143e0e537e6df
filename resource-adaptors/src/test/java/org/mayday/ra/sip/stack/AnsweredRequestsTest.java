package org.mayday.ra.sip.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class AnsweredRequestsTest {
    private static final byte[] RESPONSE = new byte[1000];

    private long seconds;
    private final AnsweredRequests answered = new AnsweredRequests(() -> TimeUnit.SECONDS.toNanos(seconds), 10_000);

    /** RFC 3261 17.2.2: Timer J is 64 times T1. */
    @Test
    void aResponseIsKeptFor32Seconds() {
        answered.add("a", RESPONSE);
        seconds = 32;
        assertThat(answered.responseTo("a")).isSameAs(RESPONSE);
        assertThat(answered.responseTo("b")).isNull();
        seconds = 33;
        assertThat(answered.responseTo("a")).isNull();
    }

    @Test
    void pastTheLimitTheOldestGoFirst() {
        for (int i = 0; i < 20; i++) {
            answered.add("request " + i, RESPONSE);
        }
        assertThat(answered.responseTo("request 9")).isNull();
        assertThat(answered.responseTo("request 15")).isSameAs(RESPONSE);
    }
}

package org.mayday.ra.notify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The order and the times of a receiver's notices, on a clock that the test turns. */
class OutboxTest {
    private final List<String> gone = new ArrayList<>();
    private final Outbox outbox = new Outbox(notice -> gone.add(notice.id));

    private EventNotice add(String id, String subject) {
        EventNotice notice = new EventNotice(id, 0, subject, "{}");
        outbox.add(notice);
        return notice;
    }

    @Test
    void oneCallsNoticesGoInOrderAndHoldUpNoOtherCall() {
        EventNotice started = add("started", "a");
        EventNotice answered = add("answered", "a");
        EventNotice other = add("other", "b");
        assertThat(List.of(outbox.next(0), outbox.next(0), outbox.next(0)))
                .containsExactly(Optional.of(started), Optional.of(other), Optional.empty());
        outbox.succeeded(started);
        assertThat(outbox.next(0)).contains(answered);
    }

    @Test
    void retriesBackOffWhileANewNoticeLeavesAtOnce() {
        add("old", "a");
        List<Long> tries = new ArrayList<>();
        for (long now = 0; now < 200_000; now += 1000) {
            long time = now;
            outbox.next(now).ifPresent(notice -> {
                tries.add(time / 1000);
                outbox.failed(notice, "away", time);
            });
        }
        assertThat(tries).containsExactly(0L, 1L, 3L, 7L, 15L, 31L, 63L, 123L, 183L);
        assertThat(outbox.isAway()).isTrue();

        add("new", "b");
        outbox.succeeded(outbox.next(200_000).orElseThrow());
        outbox.succeeded(outbox.next(200_000).orElseThrow());
        assertThat(gone).containsExactly("new", "old");
        assertThat(outbox.isAway()).isFalse();
    }

    @Test
    void theOldestGivesWayAtTheLimitAndAfterADay() {
        IntStream.rangeClosed(0, Outbox.CAPACITY).forEach(number -> add("" + number, "a"));
        assertThat(gone).containsExactly("0");

        Outbox resumed = new Outbox(notice -> gone.add(notice.id));
        resumed.addOld(new EventNotice("stale", 0, "", "{}"));
        assertThat(resumed.next(Outbox.KEPT_MILLIS + 1)).isEmpty();
        assertThat(resumed.dropped).isOne();
    }
}

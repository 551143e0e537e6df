package org.mayday.ra.sip.overload;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mayday.ra.sip.type.Marker;

class BacklogTest {
    private final List<Marker> queue = new ArrayList<>();
    private long millis;
    private final Backlog backlog = new Backlog(() -> TimeUnit.MILLISECONDS.toNanos(millis), queue::add, 100_000_000);

    private List<Backlog.Level> after(int messages, long waitMillis) {
        for (int i = 0; i < messages; i++) {
            backlog.grew(500);
        }
        millis += waitMillis;
        return Stream.of(Backlog.Level.values()).filter(backlog::is).toList();
    }

    @Test
    void aPauseAloneIsNoOverload() {
        assertThat(after(200, 60_000)).isEmpty();
    }

    @Test
    void aShortBurstIsNoOverloadButALongOneIsAtOnce() {
        assertThat(after(1000, 50)).isEmpty();
        assertThat(after(100, 0)).containsExactly(Backlog.Level.BUSY);
        assertThat(after(8000, 0)).containsExactly(Backlog.Level.values());
    }

    @Test
    void ordinaryTrafficIsRefusedFirstAndTheQueueHasAnEnd() {
        assertThat(after(300, 100)).containsExactly(Backlog.Level.BUSY);
        assertThat(after(2000, 2000)).containsExactly(Backlog.Level.values());
        assertThat(backlog.isFull()).isFalse();
        after(50_000, 0);
        assertThat(backlog.isFull()).isTrue();
    }

    @Test
    void aMarkerThatPassesClearsThoseThatWereLost() {
        assertThat(after(3000, 3000)).isNotEmpty();
        queue.get(queue.size() - 1).whenPassed.run();
        assertThat(after(0, 3000)).isEmpty();
    }
}

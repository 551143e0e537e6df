package org.mayday.ra.diameter.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The transitions of RFC 3539 3.4.1. */
class WatchdogTest implements Watchdog.Actions {
    private final List<String> actions = new ArrayList<>();
    private final Watchdog watchdog = new Watchdog(this);

    /** Events: t is the timer, a a DWA, and m any other message. */
    @ParameterizedTest
    @CsvSource({
        "false, ttt,   up DWR over close",
        "false, tatat, up DWR DWR DWR",
        "false, tmt,   up DWR over",
        "false, ttat,  up DWR over up DWR",
        "true,  aa,    DWR DWR DWR",
        "true,  amama, DWR DWR DWR up",
        "true,  at,    DWR DWR close"
    })
    void followsTheStateMachine(boolean reopened, String events, String expected) {
        watchdog.start(reopened);
        for (char event : events.toCharArray()) {
            if (event == 't') {
                watchdog.expired();
            } else {
                watchdog.received(event == 'a');
            }
        }
        assertThat(String.join(" ", actions)).isEqualTo(expected);
    }

    @Test
    void eachIntervalIsDrawnWithinTwoSeconds() {
        assertThat(Stream.generate(() -> Watchdog.intervalNanos(Duration.ofSeconds(30)))
                        .limit(100)
                        .distinct())
                .hasSizeGreaterThan(50)
                .allSatisfy(nanos -> assertThat(nanos).isBetween(28_000_000_000L, 32_000_000_000L));
    }

    @Override
    public void sendWatchdog() {
        actions.add("DWR");
    }

    @Override
    public void failBack() {
        actions.add("up");
    }

    @Override
    public void failOver() {
        actions.add("over");
    }

    @Override
    public void close() {
        actions.add("close");
    }
}

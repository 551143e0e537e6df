package org.mayday.ra.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AlarmsTest {
    private static final long QUIET = TransientAlarms.QUIET_NANOS;

    private final TransientAlarms transients = new TransientAlarms();
    private final List<String> cleared = new ArrayList<>();

    @Test
    void aTransientAlarmClearsOnlyAfterAQuietTime() {
        transients.note("fault", "once", 0);
        transients.note("fault", "again", 0);
        transients.note("fault", "again", QUIET - 1);
        transients.removeQuiet(QUIET, (type, instance) -> cleared.add(instance));
        assertThat(cleared).containsExactly("once");
        transients.removeQuiet(2 * QUIET, (type, instance) -> cleared.add(instance));
        assertThat(cleared).containsExactly("once", "again");
        assertThat(transients.counts("fault")).isEqualTo(Map.of("once", 1L, "again", 2L));
    }

    @Test
    void pastTheLimitFurtherInstancesShareOneName() {
        IntStream.range(0, 1000).forEach(each -> transients.note("fault", "step " + each, 0));
        assertThat(transients.counts("fault")).hasSize(101).containsEntry("other", 900L);
    }

    @Test
    @SuppressWarnings("FutureReturnValueIgnored") // The runs are counted.
    void aPeriodicTaskThatThrowsIsReportedAndRunsAgain() {
        RaisedAlarms alarms = new RaisedAlarms();
        AtomicInteger runs = new AtomicInteger();
        Runnable failing = () -> {
            throw new IllegalStateException("run " + runs.incrementAndGet());
        };
        ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
        try {
            thread.scheduleWithFixedDelay(alarms.guarded("the sweep", failing), 0, 1, TimeUnit.MILLISECONDS);
            await().until(() -> runs.get() > 2);
        } finally {
            thread.shutdown();
        }
        assertThat(alarms.raised).containsExactly("mayday.internal the sweep");
    }
}

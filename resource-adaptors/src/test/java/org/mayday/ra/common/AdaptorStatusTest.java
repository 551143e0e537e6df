package org.mayday.ra.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicInteger;
import javax.slee.resource.ResourceAdaptorContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AdaptorStatusTest {
    private final AdaptorStatus early = statusOf("early");
    private final AdaptorStatus late = statusOf("late");
    private final AtomicInteger runs = new AtomicInteger();

    private static AdaptorStatus statusOf(String entity) {
        return new AdaptorStatus((ResourceAdaptorContext) Proxy.newProxyInstance(
                AdaptorStatusTest.class.getClassLoader(),
                new Class<?>[] {ResourceAdaptorContext.class},
                (context, method, arguments) -> entity));
    }

    @BeforeEach
    void waitForAnOffer() {
        early.register();
        late.register();
        early.whenOffered(new AdaptorLink<>(BitSet.class), "the test", runs::incrementAndGet);
    }

    @AfterEach
    void unregister() {
        early.unregister();
        late.unregister();
    }

    @Test
    void aTaskRunsOnceWhenItsOfferComes() {
        late.offer("something else");
        assertThat(runs).hasValue(0);

        late.offer(new BitSet());
        late.offer(new BitSet());
        assertThat(runs).hasValue(1);
    }

    @Test
    void anEntityThatWasDeactivatedWaitsNoLonger() {
        early.reset();
        late.offer(new BitSet());
        assertThat(runs).hasValue(0);
    }
}

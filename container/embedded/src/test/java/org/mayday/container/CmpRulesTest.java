package org.mayday.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import javax.slee.facilities.TimerID;
import javax.slee.facilities.TimerOptions;
import javax.slee.resource.ActivityHandle;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mayday.container.fixture.CallbackLog;

class CmpRulesTest extends ContainerTestBase {
    private record Holder(Object content) implements Serializable {}

    private static final class Counter implements Serializable {
        int count;
    }

    private static final class Cached implements Serializable {
        transient String text;
    }

    private ActivityHandle activity;

    @BeforeEach
    void deployAndVerify() throws Exception {
        slee.cmpRules().verifyEachValue();
        deploy();
        activity = activity("a");
    }

    static Stream<Serializable> mutableValues() {
        return Stream.of(new Counter(), new ArrayList<>(), new HashSet<>(), new int[1], new Holder(new Object()));
    }

    @ParameterizedTest
    @MethodSource("mutableValues")
    void refusesWhatIsMutableOrCannotBeSerialized(Serializable value) throws Exception {
        fire(activity, "x", (sbb, aci) -> sbb.setValue(value));
        assertThat(journal).contains("rolled back");
        assertThat(slee.cmpRules().violations())
                .singleElement()
                .asString()
                .contains(value.getClass().getName());
    }

    @Test
    void noticesAChangeByReferenceInALaterTransaction() throws Exception {
        fire(activity, "x", (sbb, aci) -> sbb.setValue(new Holder(new Counter())));
        assertThat(slee.cmpRules().violations()).isEmpty();
        fire(activity, null, (sbb, aci) -> ((Counter) ((Holder) sbb.getValue()).content()).count++);
        assertThat(slee.cmpRules().violations()).singleElement().asString().endsWith("was changed by reference");
    }

    @Test
    void admitsTransientCachesAndTimerIds() throws Exception {
        fire(activity, "x", (sbb, aci) -> {
            TimerID timer = sbb.timers().setTimer(aci, null, Long.MAX_VALUE, new TimerOptions());
            sbb.setValue(timer);
            sbb.setValue(new Holder(List.of(timer)));
            sbb.setValue(new Cached());
        });
        fire(activity, null, (sbb, aci) -> ((Cached) sbb.getValue()).text = "worked out");
        assertThat(journal).isEmpty();
    }

    @Test
    void aRollbackRestoresTheReplacedValue() throws Exception {
        fire(activity, "x", (sbb, aci) -> sbb.setValue("before"));
        fire(activity, null, (sbb, aci) -> {
            sbb.setValue("after");
            sbb.context.setRollbackOnly();
        });
        fire(activity, null, (sbb, aci) -> CallbackLog.note(sbb.getValue()));
        assertThat(journal).containsExactly("rolled back", "before");
    }
}

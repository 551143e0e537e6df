package org.mayday.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.nio.charset.StandardCharsets;
import javax.slee.ActivityContextInterface;
import javax.slee.CreateException;
import javax.slee.TransactionRequiredLocalException;
import javax.slee.facilities.TimerOptions;
import javax.slee.nullactivity.NullActivity;
import javax.slee.resource.ActivityAlreadyExistsException;
import javax.slee.resource.ActivityHandle;
import javax.slee.resource.EventFlags;
import javax.slee.resource.IllegalEventException;
import javax.slee.resource.UnrecognizedActivityHandleException;
import org.junit.jupiter.api.Test;
import org.mayday.container.fixture.CallbackLog;
import org.mayday.container.fixture.ScriptEvent;
import org.mayday.container.fixture.ScriptedLocal;
import org.mayday.container.fixture.ScriptedSbb;
import org.mayday.container.fixture.StubAdaptor;
import org.mayday.container.routing.Census;

class EventRoutingTest extends ContainerTestBase {
    private static final ScriptEvent.Script COUNT = (sbb, aci) -> {
        sbb.setCount(sbb.getCount() + 1);
        CallbackLog.note(sbb.getCount());
    };

    @Test
    void eventsConvergeOnTheRootEntityOfTheirName() throws Exception {
        deploy();

        fire(activity("a"), "x", COUNT);
        fire(activity("b"), "x", COUNT);
        fire(activity("c"), "y", COUNT);
        fire(activity("d"), null, COUNT);

        assertThat(journal).containsExactly("1", "2", "1");
    }

    @Test
    void aTreeIsRemovedWithItsLastAttachment() throws Exception {
        deploy();
        ActivityHandle activity = activity("a");
        fire(activity, "x", (sbb, aci) -> {
            // The child gets this event too, since it attaches while the event is being delivered.
            if (sbb.getCount() == 0) {
                ScriptedLocal child = sbb.newChild();
                child.run((inner, same) -> inner.setCount(1), aci);
                aci.attach(child);
                aci.detach(sbb.self());
            }
        });
        assertThat(slee.census().entities()).isEqualTo(2);
        journal.clear();

        endpoint().endActivity(activity);

        assertThat(slee.census()).isEqualTo(new Census(1, 0, 0));
        assertThat(journal).containsExactly("end", "removed", "removed", "ended a");
    }

    @Test
    void parentsComeBeforeChildrenAndSiblingsByPriority() throws Exception {
        deploy();
        ActivityHandle activity = activity("a");
        fire(activity, "x", (sbb, aci) -> {
            for (byte priority = 1; sbb.getCount() == 0 && priority <= 2; priority++) {
                int mark = priority;
                ScriptedLocal child = sbb.newChild();
                child.setSbbPriority(priority);
                child.run((inner, same) -> inner.setCount(mark), aci);
                aci.attach(child);
            }
        });

        fire(activity, null, (sbb, aci) -> CallbackLog.note(sbb.getCount()));

        assertThat(journal).containsExactly("0", "2", "1");
    }

    @Test
    void anExceptionUndoesTheTransactionAndTheRouterGoesOn() throws Exception {
        deploy();
        ActivityHandle activity = activity("a");
        fire(activity, "x", COUNT);

        fire(activity, null, (sbb, aci) -> {
            sbb.setCount(50);
            sbb.newChild();
            sbb.timers().setTimer(aci, null, 0, new TimerOptions());
            aci.detach(sbb.self());
            throw new IllegalStateException("oops");
        });
        fire(activity, null, COUNT);

        assertThat(journal).containsExactly("1", "thrown oops", "rolled back", "2");
        assertThat(slee.census()).isEqualTo(new Census(2, 1, 0));
    }

    private static void callBackFromChild(ScriptedSbb sbb, ActivityContextInterface aci) throws CreateException {
        ScriptedLocal parent = sbb.self();
        sbb.newChild().run((child, same) -> parent.run((again, still) -> CallbackLog.note("called back"), same), aci);
    }

    @Test
    void reentryIsRefused() throws Exception {
        deploy();

        fire(activity("a"), "x", EventRoutingTest::callBackFromChild);

        assertThat(journal).containsExactly("thrown run failed", "rolled back");
        slee.flushTrace();
        assertThat(trace.toString(StandardCharsets.UTF_8)).contains("not reentrant");
    }

    @Test
    void removingItselfCountsAsReentry() throws Exception {
        deploy();

        fire(activity("a"), "x", (sbb, aci) -> sbb.self().remove());

        slee.flushTrace();
        assertThat(trace.toString(StandardCharsets.UTF_8)).contains("not reentrant");
    }

    @Test
    void aReentrantSbbIsCalledBack() throws Exception {
        deploy(xml -> xml.replace("reentrant=\"False\"", "reentrant=\"True\""));

        fire(activity("a"), "x", EventRoutingTest::callBackFromChild);

        assertThat(journal).containsExactly("called back");
    }

    @Test
    void aReferenceToARemovedEntityReadsAsNull() throws Exception {
        deploy();

        fire(activity("a"), "x", (sbb, aci) -> {
            sbb.setFriend(sbb.newChild());
            CallbackLog.note(sbb.getChildren().contains(sbb.getFriend()));
            sbb.getFriend().remove();
            CallbackLog.note(sbb.getFriend());
        });

        assertThat(journal).containsExactly("true", "removed", "null");
    }

    @Test
    void aPeriodicTimerFiresAndThenItsNullActivityEnds() throws Exception {
        deploy();

        fire(activity("a"), "x", (sbb, aci) -> {
            sbb.timers()
                    .setTimer(sbb.attachToNullActivity(), null, System.currentTimeMillis(), 5, 2, new TimerOptions());
            aci.detach(sbb.self());
        });

        await().untilAsserted(() -> assertThat(slee.census()).isEqualTo(new Census(2, 0, 0)));
        assertThat(journal).containsExactly("timer, 1 left", "timer, 0 left", "removed");
    }

    @Test
    void aCancelledTimerDoesNotFire() throws Exception {
        deploy();

        fire(
                activity("a"),
                "x",
                (sbb, aci) -> sbb.timers().cancelTimer(sbb.timers().setTimer(aci, null, 0, new TimerOptions())));

        assertThat(slee.census().timers()).isZero();
        assertThat(journal).isEmpty();
    }

    @Test
    void endingANullActivityCancelsItsTimers() throws Exception {
        deploy();

        fire(activity("a"), "x", (sbb, aci) -> {
            ActivityContextInterface own = sbb.attachToNullActivity();
            sbb.timers().setTimer(own, null, Long.MAX_VALUE, new TimerOptions());
            ((NullActivity) own.getActivity()).endActivity();
        });

        assertThat(slee.census()).isEqualTo(new Census(2, 1, 0));
        assertThat(journal).containsExactly("end");
    }

    @Test
    void aSuspendedActivityWaitsForTheHandlerThatStartedIt() throws Exception {
        deploy();
        ActivityHandle second = new StubAdaptor.Handle("b");

        fire(activity("a"), "x", (sbb, aci) -> {
            endpoint().startActivitySuspended(second, second);
            ScriptEvent answer = new ScriptEvent("y", (other, same) -> CallbackLog.note("answer"));
            endpoint()
                    .fireEvent(second, stepType(), answer, null, null, EventFlags.REQUEST_EVENT_UNREFERENCED_CALLBACK);
            CallbackLog.note("returning");
        });

        await().untilAsserted(() -> assertThat(journal).containsExactly("returning", "answer", "unreferenced"));
    }

    @Test
    void theEndpointRefusesWhatTheSpecificationRefuses() throws Exception {
        deploy();
        ActivityHandle live = activity("a");
        ActivityHandle unknown = new StubAdaptor.Handle("b");

        assertThatThrownBy(() -> activity("a")).isInstanceOf(ActivityAlreadyExistsException.class);
        assertThatThrownBy(() -> fire(unknown, "x", COUNT)).isInstanceOf(UnrecognizedActivityHandleException.class);
        assertThatThrownBy(() -> endpoint().fireEvent(live, stepType(), "text", null, null))
                .isInstanceOf(IllegalEventException.class);
        assertThatThrownBy(() -> endpoint().startActivitySuspended(unknown, unknown))
                .isInstanceOf(TransactionRequiredLocalException.class);
    }
}

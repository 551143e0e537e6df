package org.mayday.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javax.slee.SLEEException;
import javax.slee.TransactionRolledbackLocalException;
import javax.slee.resource.ActivityHandle;
import javax.slee.resource.EventFlags;
import javax.slee.transaction.SleeTransaction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mayday.container.fixture.CallbackLog;
import org.mayday.container.fixture.ScriptEvent;
import org.mayday.container.fixture.ScriptedSbbBase;
import org.mayday.container.fixture.StubAdaptor;

/** The expected calls are those of Restcomm's EventRoutingTaskImpl, HandleRollback and HandleSbbRollback. */
class HandlerFailureTest extends ContainerTestBase {
    private static final int OUTCOME =
            EventFlags.REQUEST_PROCESSING_SUCCESSFUL_CALLBACK | EventFlags.REQUEST_PROCESSING_FAILED_CALLBACK;
    private static final ScriptEvent.Script THROW = (sbb, aci) -> {
        sbb.setCount(50);
        throw new IllegalStateException("oops");
    };
    private static final ScriptEvent.Script SHOW = (sbb, aci) -> CallbackLog.note(sbb.getCount());
    private static final ScriptEvent.Script OVERFLOW = (sbb, aci) -> {
        throw new StackOverflowError();
    };

    private ActivityHandle activity;

    @BeforeEach
    void deployAndStartActivity() throws Exception {
        deploy(xml -> xml.replace("reentrant=\"False\"", "reentrant=\"True\""));
        activity = activity("a");
    }

    private void fireAskingForOutcome(String name, ScriptEvent.Script script) throws Exception {
        endpoint().fireEvent(activity, stepType(), new ScriptEvent(name, script), null, null, OUTCOME);
        slee.census();
    }

    @Test
    void aHandlerThatReturnsHasProcessedTheEvent() throws Exception {
        fireAskingForOutcome("x", SHOW);
        assertThat(journal).containsExactly("0", "processed");
    }

    @Test
    void aHandlerThatThrowsLeavesTheEventRoutedButNotProcessed() throws Exception {
        fireAskingForOutcome("x", THROW);
        assertThat(journal).containsExactly("thrown oops", "rolled back", "not processed");
    }

    @Test
    void anEventFailsWhenItsActivityEndsBeforeTheCommit() throws Exception {
        SleeTransaction transaction =
                StubAdaptor.context.getSleeTransactionManager().beginSleeTransaction();
        endpoint().fireEventTransacted(activity, stepType(), new ScriptEvent("x", SHOW), null, null, OUTCOME);
        endpoint().endActivity(activity);
        transaction.commit();
        slee.census();
        assertThat(journal).containsExactly("ended a", "failed");
    }

    @Test
    void aRootOfTheFailedTransactionIsMadeAgainEmptyAndAttached() throws Exception {
        fire(activity, "x", THROW);
        fire(activity, null, SHOW);
        assertThat(journal).containsExactly("thrown oops", "rolled back", "0");
    }

    @Test
    void anErrorArrivesAsAnException() throws Exception {
        fire(activity, "x", OVERFLOW);
        assertThat(journal).containsExactly("thrown java.lang.StackOverflowError", "rolled back");
    }

    @Test
    void aSelectorThatThrowsMakesTheEventNotInitial() throws Exception {
        fireAskingForOutcome("unselectable", SHOW);
        assertThat(journal).containsExactly("not processed");
        assertThat(slee.census().entities()).isZero();
    }

    @Test
    void onlyTheEntityThatHadTheEventHearsOfALocalCallThatThrew() throws Exception {
        fire(activity, "x", (sbb, aci) -> sbb.newChild().run(THROW, aci));
        assertThat(journal).containsExactly("thrown run failed", "rolled back");
    }

    @Test
    void catchingTheFailureOfALocalCallDoesNotSaveTheTransaction() throws Exception {
        fireAskingForOutcome(
                "x",
                (sbb, aci) -> assertThatThrownBy(() -> sbb.newChild().run(THROW, aci))
                        .isInstanceOf(TransactionRolledbackLocalException.class));
        assertThat(journal).containsExactly("rolled back", "processed");
    }

    @Test
    void anErrorInALocalCallDoesNotMarkTheTransaction() throws Exception {
        fireAskingForOutcome(
                "x",
                (sbb, aci) -> assertThatThrownBy(() -> sbb.newChild().run(OVERFLOW, aci))
                        .isExactlyInstanceOf(SLEEException.class));
        assertThat(journal).containsExactly("processed");
    }

    @Test
    void anEntityThatOnlyDetachesInSbbRolledBackStays() throws Exception {
        ScriptedSbbBase.afterRollback = sbb -> sbb.context.getActivities()[0].detach(sbb.context.getSbbLocalObject());
        fire(activity, "x", THROW);
        assertThat(slee.census().entities()).isOne();
    }

    @Test
    void anEntityCanRemoveItselfInSbbRolledBack() throws Exception {
        ScriptedSbbBase.afterRollback = sbb -> sbb.context.getSbbLocalObject().remove();
        fire(activity, "x", THROW);
        assertThat(slee.census().entities()).isZero();
    }

    @Test
    void sbbRolledBackIsNotCalledForItsOwnFailure() throws Exception {
        ScriptedSbbBase.afterRollback = sbb -> {
            throw new IllegalStateException("again");
        };
        fire(activity, "x", THROW);
        assertThat(journal).containsExactly("thrown oops", "rolled back", "thrown again");
        assertThat(slee.census().entities()).isZero();
    }

    @Test
    void anInterruptDoesNotReachTheNextHandler() throws Exception {
        fire(activity, "x", (sbb, aci) -> Thread.currentThread().interrupt());
        fire(
                activity,
                null,
                (sbb, aci) -> CallbackLog.note(Thread.currentThread().isInterrupted()));
        assertThat(journal).containsExactly("false");
    }

    @Test
    void runningOutOfMemoryEndsTheProcess() throws Exception {
        String java = ProcessHandle.current().info().command().orElseThrow();
        Process process = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        HandlerFailureTest.class.getName(),
                        folder.resolve("other").toString())
                .redirectErrorStream(true)
                .start();
        assertThat(process.getInputStream()).asString(StandardCharsets.UTF_8).contains("ran out of memory");
        assertThat(process.waitFor()).isEqualTo(3);
    }

    /** The process of {@link #runningOutOfMemoryEndsTheProcess}. */
    public static void main(String[] arguments) throws Exception {
        HandlerFailureTest test = new HandlerFailureTest();
        test.folder = Path.of(arguments[0]);
        try {
            test.start();
            test.deployAndStartActivity();
            test.fire(test.activity, "x", (sbb, aci) -> sbb.setValue(new long[Integer.MAX_VALUE]));
        } finally {
            test.stop();
        }
    }
}

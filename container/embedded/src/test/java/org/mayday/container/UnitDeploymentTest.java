package org.mayday.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.naming.Context;
import javax.slee.facilities.AlarmFacility;
import javax.slee.facilities.AlarmLevel;
import javax.slee.facilities.TimerOptions;
import javax.slee.management.DeploymentException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.container.fixture.CallbackLog;
import org.mayday.container.fixture.StubAdaptor;
import org.mayday.container.routing.Census;

class UnitDeploymentTest extends ContainerTestBase {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        </sbb-classes> | </sbb-classes><ejb-ref/> | does not implement <ejb-ref>
        </sbb-classes> | </sbb-classes><sbb-alias>x</sbb-alias> | <sbb-alias> must come before <sbb-classes>
        SBB 1.1 | SBB 1.0 | the DOCTYPE of JAIN SLEE 1.1 is missing
        "Receive" | "Fire" | only event-direction="Receive"
        >Timer< | >Alarm< | onAlarm
        >count< | >total< | getTotal
        fixture.ScriptedSbb | fixture.Missing | cannot load org.mayday.container.fixture.Missing
        fixture.ScriptedSbb | fixture.StaticCallSbb | static interface method java.util.Comparator.naturalOrder
        java.lang.CharSequence | com.sun.net.httpserver.HttpHandler | cannot load com.sun.net.httpserver
        java.lang.CharSequence | org.junit.jupiter.api.Test | cannot load org.junit.jupiter.api.Test
        name="greeting" | name="farewell" | has no property farewell
        """)
    void refusesByName(String written, String instead, String cause) {
        assertThatThrownBy(() -> deploy(xml -> xml.replace(written, instead)))
                .isInstanceOf(DeploymentException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void refusesAnSbbThatUsesALinkOfItsOwnUnit() throws Exception {
        Path unit = unit(
                "all.jar",
                UnaryOperator.identity(),
                "event-jar",
                "resource-adaptor-type-jar",
                "resource-adaptor-jar",
                "deploy-config",
                "sbb-jar");

        assertThatThrownBy(() -> slee.deploy(unit))
                .hasMessageContaining("the link probe must be bound by a unit that is deployed before");
    }

    @Test
    void anAdaptorThatCannotStartGivesItsOwnMessageAndLeavesNothingBehind() throws Exception {
        assertThatThrownBy(() -> deploy(xml -> xml.replace("hello", "busy"))).hasMessage("the port is in use");

        assertThat(folder.resolve("work")).isEmptyDirectory();
        deploy();
        assertThat(slee.census()).isEqualTo(new Census(1, 0, 0));
    }

    @Test
    void undeployingEndsActivitiesAndRemovesEntities() throws Exception {
        deploy();
        fire(activity("a"), "x", (sbb, aci) -> sbb.timers().setTimer(aci, null, Long.MAX_VALUE, new TimerOptions()));

        slee.undeploy(folder.resolve("core.jar"));

        assertThat(journal).containsExactly("removed", "ended a");
        assertThat(slee.census()).isEqualTo(new Census(0, 0, 0));
    }

    @Test
    void anSbbFindsItsAdaptorInJndi() throws Exception {
        deploy();

        fire(
                activity("a"),
                "x",
                (sbb, aci) -> CallbackLog.note(
                        sbb.lookup(Context.class, "java:comp/env").lookup("slee/resources/probe")));

        assertThat(journal).containsExactly("hello");
    }

    @Test
    void aFlushWaitsForLinesThatAreStillGathering() throws Exception {
        deploy();

        for (String line : List.of("first", "second", "third")) {
            StubAdaptor.context.getTracer("in").info(line);
            slee.flushTrace();

            assertThat(trace.toString(StandardCharsets.UTF_8)).contains(line);
        }
    }

    @Test
    void aTraceMessageStaysOnOneLine() throws Exception {
        deploy();

        StubAdaptor.context.getTracer("in").info("one\r\ntwo");
        StubAdaptor.context.getTracer("in").fine("unseen");
        slee.close();

        assertThat(trace.toString(StandardCharsets.UTF_8).lines())
                .singleElement()
                .asString()
                .endsWith(" INFO probe/in one  two");
    }

    @Test
    void anAlarmIsRaisedOnceUntilItIsCleared() throws Exception {
        deploy();
        AlarmFacility alarms = StubAdaptor.context.getAlarmFacility();

        String id = alarms.raiseAlarm("peer", "a", AlarmLevel.MAJOR, "away");

        assertThat(alarms.raiseAlarm("peer", "a", AlarmLevel.MAJOR, "still away"))
                .isEqualTo(id);
        assertThat(alarms.clearAlarm(id)).isTrue();
        assertThat(alarms.clearAlarms()).isZero();
    }
}

package org.mayday.tests.node.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.net.DatagramSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.management.Attribute;
import javax.management.JMException;
import javax.management.JMX;
import javax.management.ObjectName;
import javax.slee.management.DeploymentException;
import javax.slee.management.ProfileProvisioningMBean;
import javax.slee.profile.ProfileMBean;
import javax.slee.profile.ProfileVerificationException;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mayday.container.arquillian.TestSlee;
import org.mayday.du.Units;

/** What an operator does with the deployable unit through the SLEE itself. */
@ArquillianTest
class InstallationTest {
    /** Pools of the server, the JDK and the test, which grow when they like. */
    private static final Pattern NOT_OURS = Pattern.compile(
            "(MSC|ServerService|DeploymentScanner|SLEE|RMI|JMX|H2|HttpClient|ForkJoinPool|awaitility|Transaction|Periodic|Idle|ConnectionValidator|timeout-thread|process reaper).*");

    private static InstalledNode node;

    private TestSlee slee;

    @Deployment(name = "core", order = 1, testable = false)
    static JavaArchive core() throws IOException {
        Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "installation");
        node = new InstalledNode(folder);
        return ShrinkWrap.createFromZipFile(JavaArchive.class, Units.core().toFile());
    }

    @Deployment(name = "services", order = 2, testable = false)
    static JavaArchive services() {
        return ShrinkWrap.createFromZipFile(JavaArchive.class, Units.services().toFile());
    }

    @BeforeEach
    void awaitNode() {
        slee = TestSlee.current();
        node.awaitHealthy();
    }

    @AfterAll
    static void closePsap() {
        node.close();
    }

    @Test
    void aProfileChangedOverJmxAppliesToTheNextCall() throws Exception {
        ObjectName psap = edit("psaps", "central");
        slee.mbeans().setAttribute(psap, new Attribute("Uri", node.psapUri("jmx")));

        profile(psap).commitProfile();
        profile(psap).closeProfile();

        await().untilAsserted(() -> assertThat(node.table("psaps")).contains("sip:jmx@"));
        assertThat(node.call()).contains(node.psapUri("jmx"));
    }

    @Test
    void aProfileAddedAndRemovedOverJmxComesAndGoes() throws Exception {
        ObjectName psap = provisioning().createProfile("psaps", "spare");
        slee.mbeans().setAttribute(psap, new Attribute("Uri", node.psapUri("spare")));
        profile(psap).commitProfile();
        profile(psap).closeProfile();
        await().untilAsserted(() -> assertThat(node.table("psaps")).contains("sip:spare@"));

        provisioning().removeProfile("psaps", "spare");

        await().untilAsserted(() -> assertThat(node.table("psaps")).doesNotContain("sip:spare@"));
    }

    @Test
    void aBadValueIsRefusedOverJmx() throws Exception {
        assertRefused("psaps", "central", new Attribute("Uri", "mailto:112"), "mailto:112");
    }

    @Test
    void aRouteToNoPsapIsRefusedOverJmx() throws Exception {
        assertRefused("routes", "all", new Attribute("Psaps", "nowhere"), "nowhere");
    }

    private void assertRefused(String table, String name, Attribute value, String cause) throws Exception {
        String before = node.table(table);
        ObjectName edited = edit(table, name);
        slee.mbeans().setAttribute(edited, value);

        assertThatThrownBy(profile(edited)::commitProfile)
                .isInstanceOf(ProfileVerificationException.class)
                .hasMessageContaining(cause);

        profile(edited).restoreProfile();
        profile(edited).closeProfile();
        assertThat(node.table(table)).isEqualTo(before);
    }

    @Test
    void tablesSurviveARestart() throws Exception {
        node.put("psaps", "name,uri\ncentral," + node.psapUri("restarted") + "\n");

        slee.restart();

        node.awaitHealthy();
        assertThat(node.call()).contains(node.psapUri("restarted"));
    }

    @Test
    void tablesSurviveARedeployment() throws Exception {
        node.put("psaps", "name,uri\ncentral," + node.psapUri("redeployed") + "\n");

        undeploy();
        deploy();

        assertThat(node.call()).contains(node.psapUri("redeployed"));
    }

    @Test
    void undeployingFreesEveryPortAndThread() throws Exception {
        undeploy();
        Set<Long> before = threads().keySet();
        deploy();
        node.call();
        assertThat(node.portsInUse()).hasSize(3);

        undeploy();

        try {
            assertThat(node.portsInUse()).isEmpty();
            await().untilAsserted(() -> assertThat(threads())
                    .allSatisfy((id, name) -> assertThat(before).as(name).contains(id)));
        } finally {
            deploy();
        }
    }

    /** The embedded container refuses such a unit. Restcomm activates it, so the node itself has to tell. */
    @Test
    void aNodeWhoseSipPortIsTakenDoesNotPassForHealthy() throws Exception {
        undeploy();
        try (DatagramSocket taken = node.occupyPcscfPort()) {
            try {
                for (Path unit : TestSlee.units()) {
                    slee.deploy(unit);
                }
                await().during(Duration.ofSeconds(1)).until(() -> node.health() == 503);
            } catch (DeploymentException refusal) {
                assertThat(refusal).hasMessageContaining(":" + taken.getLocalPort());
            }
        } finally {
            undeploy();
            deploy();
        }
    }

    private Map<Long, String> threads() throws IOException {
        // The SLEE never cancels an entity's java.util.Timer: its thread ends when it is collected.
        ManagementFactory.getPlatformMXBean(slee.mbeans(), MemoryMXBean.class).gc();
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(slee.mbeans(), ThreadMXBean.class);
        return Stream.of(threads.dumpAllThreads(false, false))
                .filter(thread -> !isRestcommsEntityTimer(thread))
                .filter(thread -> !NOT_OURS.matcher(thread.getThreadName()).matches())
                .collect(Collectors.toMap(ThreadInfo::getThreadId, ThreadInfo::getThreadName));
    }

    /** Restcomm starts these by itself, and its cache can keep them. The SIP stack's timer is a daemon, and still counts. */
    private static boolean isRestcommsEntityTimer(ThreadInfo thread) {
        return thread.getThreadName().matches("Timer-\\d+") && !thread.isDaemon();
    }

    private void undeploy() throws DeploymentException {
        slee.undeploy(TestSlee.units().get(1));
        slee.undeploy(TestSlee.units().get(0));
    }

    private void deploy() throws DeploymentException {
        for (Path unit : TestSlee.units()) {
            slee.deploy(unit);
        }
        node.awaitHealthy();
    }

    private ObjectName edit(String table, String name) throws Exception {
        ObjectName found = provisioning().getProfile(table, name);
        profile(found).editProfile();
        return found;
    }

    private ProfileProvisioningMBean provisioning() throws JMException {
        return JMX.newMBeanProxy(
                slee.mbeans(), new ObjectName(ProfileProvisioningMBean.OBJECT_NAME), ProfileProvisioningMBean.class);
    }

    private ProfileMBean profile(ObjectName name) {
        return JMX.newMBeanProxy(slee.mbeans(), name, ProfileMBean.class);
    }
}

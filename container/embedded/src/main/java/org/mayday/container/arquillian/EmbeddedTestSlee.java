package org.mayday.container.arquillian;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import javax.management.MBeanServerConnection;
import javax.slee.management.DeploymentException;
import org.mayday.container.EmbeddedSlee;
import org.mayday.container.SleeConfiguration;
import org.mayday.container.routing.Census;

/** The embedded container, with its store in a folder of the test's. */
final class EmbeddedTestSlee implements TestSlee {
    private final SleeConfiguration configuration;
    private final Set<Path> deployed = new LinkedHashSet<>();
    private EmbeddedSlee slee;

    EmbeddedTestSlee(Path folder) throws DeploymentException {
        configuration = SleeConfiguration.of(
                "jdbc:h2:file:" + folder.resolve("profiles"), new Properties(), folder.resolve("work"));
        slee = start(configuration);
    }

    @Override
    public void deploy(Path unit) throws DeploymentException {
        slee.deploy(unit);
        deployed.add(unit);
    }

    @Override
    public void undeploy(Path unit) {
        slee.undeploy(unit);
        deployed.remove(unit);
    }

    @Override
    public void restart() throws DeploymentException {
        close();
        slee = start(configuration);
        for (Path unit : deployed) {
            slee.deploy(unit);
        }
    }

    @Override
    public MBeanServerConnection mbeans() {
        return ManagementFactory.getPlatformMBeanServer();
    }

    @Override
    public Optional<Census> census() {
        return Optional.of(slee.census());
    }

    @Override
    public boolean stallUntil(CompletableFuture<?> resumed) {
        slee.betweenEvents(resumed::join);
        return true;
    }

    @Override
    public void close() {
        slee.close();
        // An SBB that fails safe would hide the refusal from the test.
        List<String> violations = slee.cmpRules().violations();
        if (!violations.isEmpty()) {
            throw new AssertionError(String.join("; ", new LinkedHashSet<>(violations)));
        }
    }

    private static EmbeddedSlee start(SleeConfiguration configuration) throws DeploymentException {
        EmbeddedSlee started = EmbeddedSlee.start(configuration);
        started.cmpRules().verifyEachValue();
        return started;
    }
}

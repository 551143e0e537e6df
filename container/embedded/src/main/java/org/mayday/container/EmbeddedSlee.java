package org.mayday.container;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.management.JMException;
import javax.slee.facilities.Tracer;
import javax.slee.management.DeploymentException;
import org.jspecify.annotations.Nullable;
import org.mayday.container.descriptor.DeployableUnit;
import org.mayday.container.facilities.TraceLog;
import org.mayday.container.profile.ProfileTables;
import org.mayday.container.profile.ProvisioningBean;
import org.mayday.container.resource.Facilities;
import org.mayday.container.routing.Census;
import org.mayday.container.routing.CmpRules;
import org.mayday.container.routing.EventRouter;
import org.mayday.container.transaction.Transactions;

/** A running JAIN SLEE inside this JVM. It owns the standard MBean names, so a JVM has one at a time. */
public final class EmbeddedSlee implements AutoCloseable {
    private final InstalledComponents installed;
    private final Map<Path, UnitDeployment> deployments = new LinkedHashMap<>();
    private final Path workFolder;

    private final Facilities facilities;
    private final ProvisioningBean provisioning;
    private boolean closed;

    private EmbeddedSlee(SleeConfiguration configuration) throws DeploymentException {
        workFolder = configuration.workFolder();
        installed = new InstalledComponents(configuration.sharedPackages());
        TraceLog log = new TraceLog(configuration.traceOutput(), configuration.traceLevel());
        Transactions transactions = new Transactions();
        EventRouter router = new EventRouter(transactions, log.tracer("slee", ""));
        ProfileTables profiles = null;
        try {
            profiles = new ProfileTables(
                    configuration.storeUrl(), configuration.storeProperties(), router, transactions, log);
            provisioning = ProvisioningBean.register(profiles);
        } catch (SQLException | JMException e) {
            closeAll(log, profiles, router, log);
            String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            throw new DeploymentException(
                    e instanceof SQLException
                            ? "Cannot open the profile store: " + cause
                            : "This JVM runs a SLEE already",
                    e);
        }
        Stream.concat(router.standardEventTypes().stream(), profiles.standardEventTypes().stream())
                .forEach(type -> installed.eventTypes.put(type.getEventType(), type));
        facilities = new Facilities(router, transactions, log, profiles, installed.eventTypes);
    }

    public static EmbeddedSlee start(SleeConfiguration configuration) throws DeploymentException {
        return new EmbeddedSlee(configuration);
    }

    /** Installs the unit and activates its entities and services; or, if any of that fails, leaves nothing of it. */
    public synchronized void deploy(Path file) throws DeploymentException {
        UnitDeployment deployment = null;
        try {
            deployment = new UnitDeployment(
                    DeployableUnit.open(file, Files.createDirectories(workFolder)), installed, facilities);
            deployment.install();
            deployments.put(file, deployment);
        } catch (DeploymentException | IOException | SQLException | RuntimeException | LinkageError e) {
            if (deployment != null) {
                deployment.uninstall();
            }
            throw e instanceof DeploymentException refusal
                    ? refusal
                    : new DeploymentException("Cannot deploy " + file.getFileName() + ": " + e, e);
        }
    }

    /** Undeploys the unit, after those that were deployed later and so may depend on it. Profiles stay stored. */
    public synchronized void undeploy(Path file) {
        List<Path> order = List.copyOf(deployments.keySet());
        for (int i = order.size() - 1; deployments.containsKey(file); i--) {
            Objects.requireNonNull(deployments.remove(order.get(i))).uninstall();
        }
    }

    /** Lets the host write to the same log as the components. */
    public Tracer tracer(String source) {
        return facilities.log().tracer(source, "");
    }

    /** Waits until the events that are queued now have been delivered, and what they traced has been written. */
    public void flushTrace() {
        census();
        facilities.log().flush();
    }

    /** Runs a task on the router's thread, after the events that are queued now. */
    public void betweenEvents(Runnable task) {
        facilities.router().execute(task);
    }

    public CmpRules cmpRules() {
        return facilities.router().cmpRules();
    }

    /** Counts after every event that is queued now. */
    public Census census() {
        return facilities.router().census();
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            deployments.keySet().stream().findFirst().ifPresent(this::undeploy);
            closeAll(facilities.log(), provisioning, facilities.router(), facilities.profiles(), facilities.log());
        }
    }

    private static void closeAll(TraceLog log, @Nullable AutoCloseable... parts) {
        for (AutoCloseable part : parts) {
            try {
                if (part != null) {
                    part.close();
                }
            } catch (Exception e) {
                log.tracer("slee", "").warning("A part of the SLEE did not stop cleanly", e);
            }
        }
    }
}

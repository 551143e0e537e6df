package org.mayday.ops.node;

import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;
import javax.slee.facilities.TraceLevel;
import javax.slee.management.DeploymentException;
import org.mayday.container.EmbeddedSlee;
import org.mayday.container.SleeConfiguration;
import org.mayday.container.routing.Census;
import org.mayday.du.Units;
import org.mayday.settings.NodeSettings;

/** The deployable unit, running in the embedded container. A JVM holds one node at a time. */
public final class Node implements AutoCloseable {
    /** The system property that sets the trace level: severe, warning, info, config, fine, finer or finest. */
    public static final String TRACE_PROPERTY = "mayday.trace";

    private final DataFolder data;
    private final EmbeddedSlee slee;

    private Node(DataFolder data, EmbeddedSlee slee) {
        this.data = data;
        this.slee = slee;
    }

    /** Starts a node that traces to stdout. */
    public static Node start(NodeSettings settings) throws StartException {
        String level = System.getProperty(TRACE_PROPERTY, "info");
        TraceLevel parsed;
        try {
            parsed = TraceLevel.fromString(level);
        } catch (IllegalArgumentException e) {
            throw new StartException(TRACE_PROPERTY + ": " + level + " is not a trace level, such as info or fine", e);
        }
        return start(settings, parsed, System.out);
    }

    /** Returns once every resource adaptor and service is active. If that fails, nothing stays open. */
    public static Node start(NodeSettings settings, TraceLevel level, PrintStream trace) throws StartException {
        DataFolder data = DataFolder.claim(settings.dataDir());
        EmbeddedSlee slee = null;
        try {
            settings.write(data.settingsFile());
            System.setProperty(NodeSettings.PROPERTY, data.settingsFile().toString());
            slee = EmbeddedSlee.start(SleeConfiguration.of(
                            settings.storeUrl().address(), settings.storeUrl().properties(), data.emptyWorkFolder())
                    .tracing(level, trace));
            LibraryLog.divertTo(slee.tracer("library"));
            slee.deploy(Units.core());
            slee.deploy(Units.services());
            return new Node(data, slee);
        } catch (DeploymentException | IOException e) {
            if (slee != null) {
                slee.close();
            }
            data.close();
            throw new StartException(
                    e instanceof IOException ? "cannot write to the data folder: " + e : e.getMessage(), e);
        }
    }

    public Census census() {
        return slee.census();
    }

    /** The trace is written in the background. This waits until it is up to date. */
    public void flushTrace() {
        slee.flushTrace();
    }

    @Override
    public void close() {
        slee.close();
        data.close();
    }

    /** Refuses new calls, and returns once the ringing ones have been answered or {@code shutdown.drainSeconds} are over. */
    public void drain() {
        try {
            ManagementFactory.getPlatformMBeanServer()
                    .invoke(new ObjectName("org.mayday:type=Shutdown"), "drain", null, null);
        } catch (JMException | JMRuntimeException failure) {
            slee.tracer("node").warning("The node stops without draining", failure);
        }
    }
}

package org.mayday.container.arquillian;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javax.management.MBeanServerConnection;
import javax.slee.management.DeploymentException;
import org.mayday.container.routing.Census;

/** The SLEE of the test class that is running. It starts with an empty store, and stops after the class. */
public interface TestSlee extends AutoCloseable {
    static TestSlee current() {
        return SleeAdapter.running();
    }

    void deploy(Path unit) throws DeploymentException;

    void undeploy(Path unit) throws DeploymentException;

    /** The units that Arquillian has deployed, in order. */
    static List<Path> units() {
        return SleeAdapter.units();
    }

    /** Stops the SLEE and starts it again, with its units and its store. */
    void restart() throws DeploymentException;

    MBeanServerConnection mbeans();

    /** What is alive, if the SLEE can tell. */
    Optional<Census> census();

    /** Delivers no event until the future is done; false if this SLEE cannot be held so. */
    boolean stallUntil(CompletableFuture<?> resumed);

    @Override
    void close();
}

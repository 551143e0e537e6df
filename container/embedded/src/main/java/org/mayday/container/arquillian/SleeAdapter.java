package org.mayday.container.arquillian;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jboss.arquillian.container.spi.client.container.ContainerConfiguration;
import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
import org.jboss.arquillian.container.spi.client.container.DeploymentException;
import org.jboss.arquillian.container.spi.client.protocol.ProtocolDescription;
import org.jboss.arquillian.container.spi.client.protocol.metadata.ProtocolMetaData;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.exporter.ZipExporter;
import org.jspecify.annotations.Nullable;

/** Deploys archives with {@code testable = false}. A SLEE starts for the first of them and stops after the last. It is the embedded one, unless the system property {@code slee.home} names an installation of Restcomm. */
public final class SleeAdapter implements DeployableContainer<SleeAdapter.Configuration> {
    /** There is nothing to set in arquillian.xml. */
    public static final class Configuration implements ContainerConfiguration {
        @Override
        public void validate() {}
    }

    private record Session(TestSlee slee, Path folder, List<Path> units) {}

    private static volatile @Nullable Session session;

    static TestSlee running() {
        return session().slee();
    }

    static List<Path> units() {
        return List.copyOf(session().units());
    }

    private static Session session() {
        return Objects.requireNonNull(session, "No unit is deployed");
    }

    @Override
    public Class<Configuration> getConfigurationClass() {
        return Configuration.class;
    }

    @Override
    public ProtocolDescription getDefaultProtocol() {
        return new ProtocolDescription("Local");
    }

    @Override
    public ProtocolMetaData deploy(Archive<?> archive) throws DeploymentException {
        try {
            if (session == null) {
                Path folder = Files.createTempDirectory("slee");
                String home = System.getProperty("slee.home", "");
                TestSlee slee =
                        home.isEmpty() ? new EmbeddedTestSlee(folder) : new RestcommTestSlee(Path.of(home), folder);
                session = new Session(slee, folder, new ArrayList<>());
            }
            Path unit = session().folder().resolve(archive.getName());
            archive.as(ZipExporter.class).exportTo(unit.toFile(), true);
            running().deploy(unit);
            session().units().add(unit);
            return new ProtocolMetaData();
        } catch (IOException | javax.slee.management.DeploymentException e) {
            stop();
            throw new DeploymentException(e.getMessage(), e);
        }
    }

    @Override
    public void undeploy(Archive<?> archive) {
        Session open = session;
        if (open != null
                && open.units().remove(open.folder().resolve(archive.getName()))
                && open.units().isEmpty()) {
            stop();
        }
    }

    @Override
    public void stop() {
        Session open = session;
        if (open == null) {
            return;
        }
        session = null;
        try {
            open.slee().close();
        } finally {
            delete(open.folder());
        }
    }

    private static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

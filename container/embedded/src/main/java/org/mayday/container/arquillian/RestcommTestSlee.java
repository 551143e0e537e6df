package org.mayday.container.arquillian;

import com.sun.tools.attach.AttachNotSupportedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.management.MBeanServerConnection;
import javax.slee.ServiceID;
import javax.slee.management.DeploymentException;
import org.mayday.container.descriptor.DeployableUnit;
import org.mayday.container.descriptor.DescriptorElement;
import org.mayday.container.routing.Census;

/**
 * An installation of Restcomm JAIN SLEE, to which units are copied as an operator would. WildFly reports even a broken
 * unit as deployed, so this waits until the SLEE has logged each of the unit's links and services.
 */
final class RestcommTestSlee implements TestSlee {
    private static final String STARTED = "WFLYSRV0025";

    private final Map<Path, List<String>> signsOfLife = new LinkedHashMap<>();
    private final Path home;
    private final Path base;
    private WildFly server;

    RestcommTestSlee(Path home, Path folder) throws DeploymentException, IOException {
        this.home = home;
        base = folder.resolve("standalone");
        Files.createDirectories(base.resolve("deployments"));
        Path configuration = Files.createDirectories(base.resolve("configuration"));
        try (Stream<Path> files = Files.list(home.resolve("standalone/configuration"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, configuration.resolve(file.getFileName()));
            }
        }
        server = boot(home, base, List.of());
    }

    private static WildFly boot(Path home, Path base, List<String> signs) throws DeploymentException {
        WildFly started;
        try {
            started = new WildFly(home, base);
        } catch (IOException e) {
            throw new DeploymentException("Cannot start the server in " + home + ": " + e.getMessage(), e);
        }
        try {
            started.await(Stream.concat(Stream.of(STARTED), signs.stream()).toList());
            return started;
        } catch (DeploymentException e) {
            started.kill();
            throw e;
        }
    }

    @Override
    public void deploy(Path unit) throws DeploymentException {
        List<String> signs = new ArrayList<>(List.of("Installed DeployableUnitID"));
        try (DeployableUnit contents = DeployableUnit.open(unit, base)) {
            for (DescriptorElement entity : contents.entities()) {
                entity.all("ra-link").forEach(link -> signs.add("and Name " + link.attribute("name", "")));
            }
            for (DescriptorElement service : contents.services()) {
                signs.add("Activated " + service.id("service", ServiceID::new));
            }
            server.mark();
            Files.move(Files.copy(unit, base.resolve("arriving")), deployed(unit), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new DeploymentException("Cannot copy " + unit + " to the server", e);
        }
        signsOfLife.put(unit, signs);
        server.await(Stream.concat(Stream.of("Deployed \"" + unit.getFileName()), signs.stream())
                .toList());
    }

    @Override
    public void undeploy(Path unit) throws DeploymentException {
        signsOfLife.remove(unit);
        server.mark();
        try {
            Files.delete(deployed(unit));
        } catch (IOException e) {
            throw new DeploymentException("Cannot remove " + deployed(unit), e);
        }
        server.await(List.of("Uninstalled DeployableUnitID", "Undeployed \"" + unit.getFileName()));
    }

    private Path deployed(Path unit) {
        return base.resolve("deployments").resolve(unit.getFileName());
    }

    @Override
    public void restart() throws DeploymentException {
        server.stop();
        server = boot(
                home, base, signsOfLife.values().stream().flatMap(List::stream).toList());
    }

    @Override
    public MBeanServerConnection mbeans() {
        try {
            return server.mbeans();
        } catch (IOException | AttachNotSupportedException e) {
            throw new IllegalStateException("Cannot reach the server's MBeans", e);
        }
    }

    @Override
    public Optional<Census> census() {
        return Optional.empty();
    }

    @Override
    public boolean stallUntil(CompletableFuture<?> resumed) {
        return false;
    }

    @Override
    public void close() {
        server.kill();
    }
}

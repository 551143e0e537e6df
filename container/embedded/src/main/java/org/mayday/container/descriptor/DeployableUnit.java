package org.mayday.container.descriptor;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.slee.management.DeploymentException;

/** A deployable unit file, unpacked into a folder, with its descriptors read. */
public final class DeployableUnit implements AutoCloseable {
    private final Path folder;
    private final List<ComponentJar> jars = new ArrayList<>();
    private final List<DescriptorElement> services = new ArrayList<>();
    private final List<DescriptorElement> entities = new ArrayList<>();

    private DeployableUnit(Path folder) {
        this.folder = folder;
    }

    /** Unpacks the file into a new folder under {@code work}. */
    public static DeployableUnit open(Path file, Path work) throws DeploymentException, IOException {
        DeployableUnit unit = new DeployableUnit(Files.createTempDirectory(work, "unit"));
        try (ZipFile zip = new ZipFile(file.toFile())) {
            unit.read(zip);
            return unit;
        } catch (DeploymentException | IOException e) {
            unit.close();
            throw e;
        }
    }

    private void read(ZipFile zip) throws DeploymentException, IOException {
        String name = Path.of(zip.getName()).getFileName().toString();
        for (DescriptorElement part : parse(zip, "META-INF/deployable-unit.xml", name)
                .requireVersion11()
                .children()) {
            switch (part.name()) {
                case "jar" -> jars.add(readJar(extract(zip, part.text()), part.text()));
                case "service-xml" ->
                    services.addAll(parse(zip, part.text(), name)
                            .requireVersion11()
                            .allow("service")
                            .all("service"));
                case "description" -> {}
                default -> throw part.refusal("<" + part.name() + "> has no place in a deployable unit");
            }
        }
        if (zip.getEntry("META-INF/deploy-config.xml") != null) {
            entities.addAll(parse(zip, "META-INF/deploy-config.xml", name)
                    .allow("ra-entity")
                    .all("ra-entity"));
        }
    }

    private ComponentJar readJar(Path file, String name) throws DeploymentException, IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<ComponentKind> kinds = Stream.of(ComponentKind.values())
                    .filter(kind -> zip.getEntry(kind.descriptor) != null)
                    .toList();
            if (kinds.size() != 1) {
                throw new DeploymentException(name + " must hold one component descriptor, not " + kinds.size());
            }
            ComponentKind kind = kinds.get(0);
            DescriptorElement descriptor =
                    parse(zip, kind.descriptor, name).requireVersion11().allow("library-ref", kind.element);
            List<Path> files = new ArrayList<>(List.of(file));
            for (DescriptorElement library : descriptor.all("library")) {
                library.allow("library-name", "library-vendor", "library-version", "library-ref", "jar");
                for (DescriptorElement jar : library.all("jar")) {
                    files.add(extract(zip, jar.allow("jar-name").text("jar-name")));
                }
            }
            return new ComponentJar(folder.getFileName() + "/" + name, kind, descriptor, files);
        }
    }

    private Path extract(ZipFile zip, String entry) throws DeploymentException, IOException {
        Path file = Files.createTempFile(folder, "component", ".jar");
        try (InputStream in = stream(zip, entry)) {
            Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
        }
        return file;
    }

    private static DescriptorElement parse(ZipFile zip, String entry, String archive)
            throws DeploymentException, IOException {
        try (InputStream in = stream(zip, entry)) {
            return DescriptorElement.parse(in, archive + "!" + entry);
        }
    }

    private static InputStream stream(ZipFile zip, String name) throws DeploymentException, IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new DeploymentException("The deployable unit lacks " + name);
        }
        return zip.getInputStream(entry);
    }

    Path folder() {
        return folder;
    }

    public List<ComponentJar> jars() {
        return jars;
    }

    public List<ComponentJar> jars(ComponentKind kind) {
        return jars.stream().filter(jar -> jar.kind() == kind).toList();
    }

    public List<DescriptorElement> services() {
        return services;
    }

    /** The {@code ra-entity} elements of deploy-config.xml. */
    public List<DescriptorElement> entities() {
        return entities;
    }

    @Override
    public void close() throws IOException {

        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}

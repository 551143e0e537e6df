package org.mayday.du;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/**
 * Builds the deployable unit. The class path becomes the library {@code mayday}. In each module's {@code src/main/slee},
 * a folder becomes a component jar and a {@code *-service.xml} a service.
 */
public final class Assembler {
    private static final String LIBRARY = """
        <?xml version="1.0" encoding="UTF-8"?>
        <!DOCTYPE library-jar PUBLIC "-//Sun Microsystems, Inc.//DTD JAIN SLEE Library 1.1//EN"
            "http://java.sun.com/dtd/slee-library-jar_1_1.dtd">
        <library-jar>
          <library>
            <library-name>mayday</library-name>
            <library-vendor>org.mayday</library-vendor>
            <library-version>1</library-version>
        {parts}  </library>
        </library-jar>
        """;
    private static final String UNIT = """
        <?xml version="1.0" encoding="UTF-8"?>
        <!DOCTYPE deployable-unit PUBLIC "-//Sun Microsystems, Inc.//DTD JAIN SLEE Deployable Unit 1.1//EN"
            "http://java.sun.com/dtd/slee-deployable-unit_1_1.dtd">
        <deployable-unit>
        {parts}</deployable-unit>
        """;

    private final Archive library = new Archive();
    private final Archive core = new Archive();
    private final Archive services = new Archive();

    private Assembler() {}

    /** Takes the {@code src/main/slee} folders. */
    public static void main(String[] folders) throws IOException {
        Assembler assembler = new Assembler();
        for (String entry : Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .toList()) {
            if (!Path.of(entry).equals(Units.ownCode())) {
                assembler.addDependency(Path.of(entry));
            }
        }
        for (String folder : folders) {
            assembler.addDescriptors(Path.of(folder));
        }
        assembler.write();
    }

    private void addDependency(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            // Another module of this build, at <module>/target/classes.
            library.add(
                    "jars/mayday-" + path.getName(path.getNameCount() - 3) + ".jar",
                    Archive.of(path).bytes());
        } else if (Files.exists(path)) {
            byte[] jar = Files.readAllBytes(path);
            library.add("jars/" + path.getFileName(), jar);
            if (declaresTypes(path)) {
                core.add(path.getFileName().toString(), jar);
            }
        }
    }

    /** A third party's events and resource adaptor types go in as they are; its resource adaptor is only extended. */
    private static boolean declaresTypes(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.getEntry("META-INF/event-jar.xml") != null
                    || zip.getEntry("META-INF/resource-adaptor-type-jar.xml") != null;
        }
    }

    private void addDescriptors(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (Stream<Path> paths = Files.list(folder)) {
            for (Path path : paths.toList()) {
                addDescriptor(path, path.getFileName().toString());
            }
        }
    }

    private void addDescriptor(Path path, String name) throws IOException {
        if (Files.isDirectory(path)) {
            Archive component = Archive.of(path);
            (component.names().contains("META-INF/sbb-jar.xml") ? services : core)
                    .add(name + ".jar", component.bytes());
        } else if (name.endsWith("-service.xml")) {
            services.add(name, Files.readAllBytes(path));
        } else if (name.equals("deploy-config.xml")) {
            core.add("META-INF/" + name, Files.readAllBytes(path));
        } else {
            throw new IOException(path + " is neither a component's folder, a *-service.xml nor deploy-config.xml");
        }
    }

    private void write() throws IOException {
        library.add(
                "META-INF/library-jar.xml",
                LIBRARY.replace("{parts}", list(library, ".jar", "    <jar><jar-name>", "</jar-name></jar>")));
        core.add("mayday-library.jar", library.bytes());
        write(core, Units.core());
        write(services, Units.services());
    }

    private static void write(Archive unit, Path file) throws IOException {
        String parts = list(unit, ".jar", "  <jar>", "</jar>")
                + list(unit, "-service.xml", "  <service-xml>", "</service-xml>");
        unit.add("META-INF/deployable-unit.xml", UNIT.replace("{parts}", parts));
        Path draft = Files.write(Path.of(file + ".draft"), unit.bytes());
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static String list(Archive archive, String suffix, String open, String close) {
        return archive.names().stream()
                .filter(name -> name.endsWith(suffix))
                .map(name -> open + name + close + "\n")
                .collect(Collectors.joining());
    }
}

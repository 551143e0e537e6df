package org.mayday.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.sql.Connection;
import java.util.HashMap;
import java.util.Map;
import net.bytebuddy.ByteBuddy;
import org.jboss.modules.ModuleClassLoader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mayday.container.fixture.CallbackLog;

class ComponentModulesTest extends ContainerTestBase {
    private static final String ID =
            "<library-name>%s</library-name><library-vendor>test</library-vendor><library-version>1</library-version>";
    private static final String DOCTYPE =
            "<!DOCTYPE library-jar PUBLIC '-//Sun Microsystems, Inc.//DTD JAIN SLEE Library 1.1//EN' 'library.dtd'>";

    /** The class loader of an SBB that refers to the library "direct", which refers to "indirect". */
    private ClassLoader loader;

    @BeforeEach
    void deployLibrariesAndAnSbb() throws Exception {
        Map<String, byte[]> entries = Map.of(
                "direct",
                        library(
                                "direct",
                                reference("indirect"),
                                "lib.Direct",
                                "lib.Twice",
                                "org.mayday.container.fixture.CallbackLog"),
                "indirect", library("indirect", "", "lib.Indirect", "lib.Twice"),
                "unrelated", library("unrelated", "", "lib.Unrelated"),
                "META-INF/deployable-unit.xml",
                        UNIT.formatted("<jar>direct</jar><jar>indirect</jar><jar>unrelated</jar>")
                                .getBytes(StandardCharsets.UTF_8));
        slee.deploy(Files.write(folder.resolve("libraries.jar"), zip(entries)));
        deploy(xml -> xml.replace("</sbb-alias>", "</sbb-alias>" + reference("direct")));
        fire(activity("a"), "x", (sbb, aci) -> loader = Thread.currentThread().getContextClassLoader());
    }

    private static String reference(String name) {
        return "<library-ref>" + ID.formatted(name) + "</library-ref>";
    }

    private static byte[] library(String name, String references, String... classes) throws IOException {
        String descriptor =
                DOCTYPE + "<library-jar><library>" + ID.formatted(name) + references + "</library></library-jar>";
        Map<String, byte[]> entries = new HashMap<>();
        entries.put("META-INF/library-jar.xml", descriptor.getBytes(StandardCharsets.UTF_8));
        entries.put("META-INF/services/lib.Service", name.getBytes(StandardCharsets.UTF_8));
        for (String type : classes) {
            entries.put(
                    type.replace('.', '/') + ".class",
                    new ByteBuddy().subclass(Object.class).name(type).make().getBytes());
        }
        return zip(entries);
    }

    private String moduleOf(String type) throws ClassNotFoundException {
        return ((ModuleClassLoader) loader.loadClass(type).getClassLoader())
                .getModule()
                .getName();
    }

    @Test
    void aComponentSeesWhatItRefersToAndNothingElse() throws Exception {
        assertThat(moduleOf("lib.Direct")).endsWith("/direct");
        assertThat(moduleOf("lib.Indirect")).endsWith("/indirect");
        assertThatThrownBy(() -> loader.loadClass("lib.Unrelated")).isInstanceOf(ClassNotFoundException.class);
        assertThat(loader.resources("META-INF/services/lib.Service")).hasSize(2);
    }

    @Test
    void theHostAndReferencesComeBeforeAJarsOwnClasses() throws Exception {
        assertThat(moduleOf("lib.Twice")).endsWith("/indirect");
        assertThat(loader.loadClass(CallbackLog.class.getName())).isEqualTo(CallbackLog.class);
    }

    @Test
    void aComponentSeesTheJdkBeyondItsBase() throws Exception {
        assertThat(loader.loadClass("java.sql.Connection")).isEqualTo(Connection.class);
    }
}

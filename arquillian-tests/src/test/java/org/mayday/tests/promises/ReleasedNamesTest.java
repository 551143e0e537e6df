package org.mayday.tests.promises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mayday.du.Units;
import org.mayday.settings.NodeSettings;

/** Additions pass, and removals fail. */
class ReleasedNamesTest {
    @Test
    void commandsAndOptionsStay() throws IOException {
        assertThat(Release.missing("commands.txt", CurrentInterfaces.commands()))
                .isEmpty();
    }

    @Test
    void componentsAndProfileAttributesStay() throws Exception {
        assertThat(Release.missing("components.txt", CurrentInterfaces.components()))
                .isEmpty();
    }

    @Test
    void thePublicNamesOfImsStay() throws IOException {
        assertThat(Release.missing("ims.txt", CurrentInterfaces.ims())).isEmpty();
    }

    @Test
    void everySettingIsStillTaken() throws IOException {
        Map<String, String> settings = Release.list("settings.txt").stream()
                .map(line -> line.split("=", 2))
                .collect(Collectors.toMap(sides -> sides[0], sides -> sides[1]));
        assertThatCode(() -> NodeSettings.of(settings)).doesNotThrowAnyException();
    }

    /** The tests of each fault see its alarm raised. This sees that the type is still a constant of the DU. */
    @Test
    void alarmTypesStay() throws IOException {
        List<String> classes = CurrentInterfaces.filesIn(Files.readAllBytes(Units.core()), ".class");
        assertThat(Release.list("alarms.txt")).allSatisfy(type -> {
            // In a class file, a constant's length stands before it.
            String constant = "\0" + (char) type.length() + type;
            assertThat(classes.stream().anyMatch(content -> content.contains(constant)))
                    .as(type)
                    .isTrue();
        });
    }

    @Test
    void theClassesThatTheDocsNamedStay() throws IOException {
        Set<String> names = new HashSet<>();
        for (String module : List.of(
                "container/embedded",
                "ims",
                "profiles",
                "resource-adaptors",
                "sbbs",
                "du",
                "ops",
                "arquillian-tests")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src"))) {
                files.forEach(file -> names.add(file.getFileName().toString().replace(".java", "")));
            }
        }
        assertThat(Release.missing("classes.txt", names)).isEmpty();
    }
}

package org.mayday.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The page of conformance names only classes and tests that exist. */
class ConformanceTest {
    private static final Pattern CLASS_NAME = Pattern.compile("`([A-Z][A-Za-z0-9]*[a-z][A-Za-z0-9]*)`");

    @Test
    void eachRowOfAClauseNamesAClassAndATestThatExist() throws IOException {
        String page = Files.readString(Path.of("..", "docs", "conformance.md"));
        List<String> rows = page.lines()
                .filter(line -> line.split("\\|", -1).length == 6 && line.contains("`"))
                .toList();
        assertThat(rows).hasSizeGreaterThan(50);
        Set<String> classes = namesUnder("main");
        Set<String> tests = namesUnder("test");

        for (String row : rows) {
            String[] cells = row.split("\\|", -1);
            assertThat(namesIn(cells[3])).as(row).isNotEmpty().allMatch(classes::contains);
            assertThat(namesIn(cells[4])).as(row).isNotEmpty().allMatch(tests::contains);
        }
    }

    private static List<String> namesIn(String cell) {
        return CLASS_NAME.matcher(cell).results().map(name -> name.group(1)).toList();
    }

    private static Set<String> namesUnder(String sourceSet) throws IOException {
        Set<String> names = new HashSet<>();
        for (String module : List.of("ims", "profiles", "resource-adaptors", "sbbs", "ops", "arquillian-tests")) {
            Path sources = Path.of("..", module, "src", sourceSet);
            try (Stream<Path> files = Files.exists(sources) ? Files.walk(sources) : Stream.empty()) {
                files.forEach(file -> names.add(file.getFileName().toString().replace(".java", "")));
            }
        }
        return names;
    }
}

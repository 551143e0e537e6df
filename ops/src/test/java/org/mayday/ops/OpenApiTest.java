package org.mayday.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ops.node.StartException;

/** The API's description against the API. */
class OpenApiTest {
    private static final Pattern LINE = Pattern.compile("(?m)^  (/\\S+):$|^    (get|put|patch|post|delete):$");

    @Test
    void everyOperationInItIsServed(@TempDir Path data) throws StartException, IOException {
        try (AdminNode node = new AdminNode(data, Map.of())) {
            node.fill();
            Matcher line = LINE.matcher(node.send("GET", "/openapi.yaml", "", "Authorization", "none"));
            List<String> answers = new ArrayList<>();
            String path = "";
            while (line.find()) {
                if (line.group(1) != null) {
                    path = line.group(1).replace("{table}", "routes");
                } else {
                    answers.add(node.send(line.group(2).toUpperCase(Locale.ROOT), path, "")
                                    .substring(0, 3) + " " + path);
                }
            }
            assertThat(answers).hasSizeGreaterThan(15).allMatch(answer -> answer.matches("(200|400|415) .*"));
        }
    }
}

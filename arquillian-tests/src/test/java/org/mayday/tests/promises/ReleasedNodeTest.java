package org.mayday.tests.promises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ims.IpLiteral;
import org.mayday.ops.Main;
import org.mayday.ops.lab.LabHandset;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.NodeUnderTest;

/** The released interfaces that only a running node shows. */
class ReleasedNodeTest extends FlowTest {
    private static final Pattern LABEL = Pattern.compile("[{,](\\w+)=\"");

    @Test
    void routesAndFieldsOfTheApiStay() throws IOException {
        assertThat(Release.missing(
                        "api.txt",
                        CurrentInterfaces.api(node.get("/openapi.yaml").body())))
                .isEmpty();
    }

    @Test
    void tablesAndColumnsStay() throws IOException {
        Set<String> columns = new HashSet<>();
        for (String table : Release.list("columns.txt").stream()
                .map(line -> line.split(" ")[0])
                .distinct()
                .toList()) {
            String csv = node.send(node.request("/api/profiles/" + table).header("Accept", "text/csv"))
                    .body();
            for (String column : csv.lines().findFirst().orElseThrow().split("\\W+")) {
                columns.add(table + " " + column);
            }
        }
        assertThat(Release.missing("columns.txt", columns)).isEmpty();
    }

    @Test
    void metricsAndTheirLabelsStay() {
        LabHandset ue = handset();
        answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL)));
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() ->
                        assertThat(Release.missing("metrics.txt", metrics())).isEmpty());
    }

    private static Set<String> metrics() {
        Set<String> entries = new HashSet<>();
        node.get("/metrics").body().lines().forEach(line -> {
            String name = line.split("[{ ]", 2)[0];
            entries.add(name);
            LABEL.matcher(line).results().forEach(label -> entries.add(name + " " + label.group(1)));
        });
        return entries;
    }

    @Test
    void exitCodesStay(@TempDir Path folder) throws IOException {
        // A tel: PSAP without a BGCF is what the check warns of.
        psaps(north.uri(), "tel:+15550100", national.uri());
        Path token = Files.writeString(folder.resolve("token"), NodeUnderTest.TOKEN);
        String options = "--url http://" + IpLiteral.withPort(node.admin) + " --token-file " + token;
        for (String line : Release.list("exit-codes.txt")) {
            String[] arguments = line.substring(2).replace("NODE", options).split(" ");
            PrintWriter ignored = new PrintWriter(Writer.nullWriter());
            int code = Main.commandLine().setOut(ignored).setErr(ignored).execute(arguments);
            assertThat(code).as(line).isEqualTo(line.charAt(0) - '0');
        }
    }
}

package org.mayday.ops;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.ops.cli.client.NodeOptions;
import org.mayday.ops.node.StartException;

/** The commands for operators, against a running node. */
class CommandsTest {
    private static AdminNode node;

    @TempDir
    Path folder;

    private record Run(int exit, String text) {
        String succeeded() {
            assertThat(exit).as(text).isZero();
            return text;
        }
    }

    @BeforeAll
    static void start(@TempDir Path data) throws StartException, IOException {
        node = new AdminNode(data, Map.of());
    }

    @AfterAll
    static void stop() {
        node.close();
    }

    @BeforeEach
    void fill() throws IOException {
        mayday("profile", "import", file("psaps.csv", AdminNode.PSAPS), file("routes.csv", AdminNode.ROUTES))
                .succeeded();
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private static Run alone(String... arguments) {
        StringWriter text = new StringWriter();
        int exit = Main.commandLine()
                .setOut(new PrintWriter(text))
                .setErr(new PrintWriter(text))
                .execute(arguments);
        return new Run(exit, text.toString());
    }

    private static Run mayday(String... arguments) {
        return alone(Stream.concat(
                        Stream.of(arguments),
                        Stream.of("--data", node.settings.dataDir().toString()))
                .toArray(String[]::new));
    }

    private static String change(String... arguments) {
        String[] asJson =
                Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray(String[]::new);
        return new JsonObject(mayday(asJson).succeeded()).getLong("id").toString();
    }

    @Test
    void aRowIsSetShownAndDeleted() {
        mayday("profile", "set", "psaps", "east", "uri=sip:east@127.0.0.1").succeeded();
        mayday("profile", "set", "psaps", "east", "viaIbcf=yes").succeeded();
        assertThat(mayday("profile", "show", "psaps", "east").succeeded())
                .containsPattern("uri +sip:east")
                .containsPattern("viaIbcf +true");
        assertThat(mayday("profile", "list", "psaps", "--contains", "EAST").succeeded())
                .contains("east")
                .doesNotContain("north");
        mayday("profile", "delete", "psaps", "east").succeeded();
        assertThat(mayday("profile", "show", "psaps", "east")).isEqualTo(new Run(1, "mayday: psaps has no row east\n"));
        assertThat(mayday("profile", "delete", "psaps", "north").text()).contains("the route rest uses it");
    }

    @Test
    void aDryRunCountsTheCellsThatMoveAndChangesNothing() throws IOException {
        String before = node.export("routes");
        String wider = file("march.csv", AdminNode.ROUTES.replace("001-01-7", "001-01-7..10"));
        assertThat(mayday("profile", "import", "routes", wider, "--dry-run").succeeded())
                .contains(
                        "routes: 0 added, 1 changed, 0 removed",
                        "001-01-7 -> 001-01-7..10",
                        "another PSAP: 3",
                        "3 from north to south");
        assertThat(node.send("PUT", "/api/profiles/routes?dryrun", Files.readString(Path.of(wider))))
                .startsWith("400");
        assertThat(node.export("routes")).isEqualTo(before);
    }

    @Test
    void tablesChangeTogetherOrNotAtAll() throws IOException {
        String before = node.export("psaps");
        String psaps = file("psaps.csv", "name,uri\nnew,sip:new@127.0.0.1\n");
        Run refused = mayday("profile", "import", psaps, file("routes.csv", "name,match,psaps\nrest,default,typo\n"));
        assertThat(refused.exit()).isOne();
        assertThat(refused.text()).contains("routes, row 2", "'typo'");
        assertThat(node.export("psaps")).isEqualTo(before);

        String id = change("profile", "import", psaps, file("routes.csv", "name,match,psaps\nrest,default,new\n"));
        assertThat(mayday("route").succeeded()).contains("PSAPs:  new\n");
        mayday("profile", "rollback", id).succeeded();
        assertThat(node.export("psaps")).isEqualTo(before);
        assertThat(mayday("profile", "log", "--limit", "1").succeeded())
                .contains("rollback of change " + id, "psaps: 2 added, 0 changed, 1 removed");
    }

    @Test
    void aRollbackKeepsLaterChangesAndNeverOverwritesOne() {
        String first = change("profile", "set", "psaps", "north", "uri=sip:first@127.0.0.1");
        String other = change("profile", "set", "psaps", "south", "uri=sip:other@127.0.0.1");
        change("profile", "set", "psaps", "north", "uri=sip:second@127.0.0.1");
        assertThat(mayday("profile", "rollback", first).text()).contains("north of psaps has changed since");
        mayday("profile", "rollback", other).succeeded();
        assertThat(node.export("psaps")).contains("sip:second@", "sip:south@");
        assertThat(mayday("profile", "rollback", "99999").text()).contains("no change 99999");
    }

    @Test
    void aSecretShowsNowhereAndSurvivesARollback() {
        String set = mayday(
                        "profile",
                        "set",
                        "subscribers",
                        "ada",
                        "publicIds=sip:ada@lab.example",
                        "auth=digest",
                        "password=s3cret-value")
                .succeeded();
        assertThat(set).contains("password: (secret)");
        String rollback = mayday("profile", "rollback", change("profile", "delete", "subscribers", "ada"), "--json")
                .succeeded();
        assertThat(mayday("profile", "set", "subscribers", "ada", "password=s3cret-value")
                        .succeeded())
                .contains("already so");
        assertThat(set + rollback + node.get("/api/changes") + node.trace() + node.export("subscribers"))
                .doesNotContain("s3cret");
        assertThat(node.get("/api/profiles/subscribers?contains=s3cret")).isEqualTo("200 []\n");
    }

    @ParameterizedTest
    @CsvSource({"ecgi,001-01-105217", "ncgi,001-001-68719476735", "cgi,001-01-12-34", "cgi,001-01-12-1234567"})
    void routeFindsEachKindOfCell(String match, String cell) {
        mayday("profile", "set", "routes", "wanted", "match=" + match, "value=" + cell, "psaps=south")
                .succeeded();
        assertThat(mayday("route", "--" + match, cell, "--service", "sos.fire").succeeded())
                .contains("Route:  wanted", "south, then north", cell);
    }

    @Test
    void anExportedFolderChecksWithoutANodeAndImportsUnchanged() {
        String backup = folder.resolve("backup").toString();
        mayday("profile", "export", "routes", "psaps", "--to", backup).succeeded();
        assertThat(alone("profile", "check", backup).succeeded())
                .contains("routes: 2 rows", "Route cell has a single PSAP");
        assertThat(mayday("profile", "check", "--strict").exit()).isEqualTo(4);
        assertThat(mayday("profile", "import", backup).succeeded()).contains("already so");
    }

    @Test
    void theExitCodeTellsWhatWentWrong() throws IOException {
        assertThat(mayday("status").text()).contains("The node takes calls.", "north");
        assertThat(new JsonArray(mayday("calls", "--json").succeeded())).isEmpty();
        assertThat(mayday("route", "--ecgi", "7").exit()).isEqualTo(2);
        assertThat(alone("status", "--data", folder.toString()).exit()).isEqualTo(3);
        String url = NodeOptions.addressOf(node.settings).toString();
        assertThat(alone("status", "--url", url, "--token-file", file("token", "wrong"))
                        .text())
                .contains("does not take this token");
        assertThat(alone("status", "--url", "http://" + AdminNode.freeAddress(), "--token-file", file("token", "any"))
                        .exit())
                .isEqualTo(3);
    }

    @Test
    void completionKnowsCommandsAndTables() {
        assertThat(alone("completion").succeeded()).contains("rollback", "--dry-run", "emergency-numbers");
    }
}

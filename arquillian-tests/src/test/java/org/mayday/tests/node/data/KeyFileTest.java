package org.mayday.tests.node.data;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ops.lab.Sim;
import org.mayday.ra.store.jdbc.Database;
import org.mayday.ra.store.jdbc.Sql;
import org.mayday.settings.NodeSettings;
import org.mayday.settings.SecretKeys;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.NodeFixture;
import org.mayday.tests.support.NodeProcess;
import org.mayday.tests.support.SubscriberTestBase;

/** A store that has secrets gets a key file, and then another key. */
class KeyFileTest {
    private static final String FIRST = "ab".repeat(32);
    private static final String SECOND = "cd".repeat(32);

    @TempDir
    Path folder;

    private String database() throws IOException {
        return Files.readString(folder.resolve("data/mayday.mv.db"), StandardCharsets.ISO_8859_1);
    }

    private void restart(NodeProcess node, String keys) throws IOException {
        node.program().kill();
        node.set(Map.of(
                "store.keyFile", Files.writeString(folder.resolve("keys"), keys).toString()));
        node.start();
    }

    @Test
    void secretsLeaveTheFileAndStayInUse() throws Exception {
        try (NodeFixture fixture = new NodeFixture(null);
                NodeProcess node = new NodeProcess(folder, Map.of("profiles.dir", fixture.tablesIn(folder)))) {
            node.start();
            node.awaitHealthy();
            String name = Sim.numbered(FlowTest.HOME, 1).privateIdentity();
            long change = new JsonObject(node.patch("subscribers", name, "password", "Zq7Xk2Vw9Jh4")
                            .body())
                    .getLong("id");
            assertThat(database()).contains("Zq7Xk2Vw9Jh4");

            restart(node, FIRST);
            node.awaitHealthy();
            assertThat(database().contains("Zq7Xk2Vw9Jh4") || database().contains(SubscriberTestBase.K))
                    .isFalse();
            assertThat(undoStarts(node)).isNotEmpty().allMatch(SecretKeys::isSealed);
            assertThat(node.patch("subscribers", name, "password", "x".repeat(151))
                            .body())
                    .contains("150 bytes");

            restart(node, SECOND);
            node.program().awaitEnd(Duration.ofSeconds(60));
            assertThat(node.program().output())
                    .contains("store.keyFile", "a key that the file lacks")
                    .doesNotContain("\tat ", SECOND);

            restart(node, SECOND + "\n" + FIRST);
            node.awaitHealthy();
            restart(node, SECOND);
            node.awaitHealthy();
            assertThat(node.send("POST", "/api/changes/rollback?id=" + change, "")
                            .statusCode())
                    .isEqualTo(200);
            fixture.assertedCall(fixture.registered(node.pcscf, true), node.pcscf);
            assertThat(node.get("/api/alarms").strip()).isEqualTo("[]");
        }
    }

    /** From a copy, as the node holds its file. */
    private List<byte[]> undoStarts(NodeProcess node) throws IOException {
        Path copy = Files.createDirectories(node.folder.resolve("copy"));
        Files.copy(folder.resolve("data/mayday.mv.db"), copy.resolve("mayday.mv.db"));
        try (Database database = new Database(
                NodeSettings.of(Map.of("data.dir", copy.toString())).storeUrl())) {
            return database.transact(connection ->
                    Sql.select(connection, row -> row.getBytes(1), "SELECT content FROM mayday_undo WHERE piece = 0"));
        }
    }
}

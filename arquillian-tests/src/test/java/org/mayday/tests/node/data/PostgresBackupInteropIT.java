package org.mayday.tests.node.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mayday.ops.lab.LabHandset;
import org.mayday.tests.support.NodeFixture;
import org.mayday.tests.support.NodeProcess;
import org.mayday.tests.support.Postgres;
import org.mayday.tests.support.Program;

/** From H2 to PostgreSQL, and back. */
class PostgresBackupInteropIT extends BackupTestBase {
    private Postgres postgres;

    @BeforeEach
    void startPostgres() throws Exception {
        postgres = new Postgres();
    }

    @AfterEach
    void stopPostgres() throws IOException {
        postgres.close();
    }

    @Override
    Map<String, String> target() {
        return Map.of("store.url", Postgres.url(postgres.address, Postgres.PASSWORD));
    }

    @Test
    void aBackupOfPostgresqlFillsH2() throws Exception {
        Path backup = folder.resolve("node.backup");
        try (NodeFixture fixture = new NodeFixture(null);
                NodeProcess node = new NodeProcess(folder, target())) {
            node.set(Map.of("profiles.dir", fixture.tablesIn(folder)));
            node.start();
            node.awaitHealthy();
            LabHandset ue = fixture.registered(node.pcscf, true);
            assertThat(Program.mayday("backup", backup, "--data", folder.resolve("data")))
                    .startsWith("0 ");
            assertThat(Program.mayday(
                            "restore", backup, "--config", node.settingsFile(), "--data", folder.resolve("other")))
                    .contains("a node is using");
            node.program().kill();

            node.set(Map.of("store.url", "", "profiles.dir", ""));
            assertThat(Program.mayday("restore", backup, "--config", node.settingsFile()))
                    .startsWith("0 ");
            node.start();
            node.awaitHealthy();
            fixture.assertedCall(ue, node.pcscf);
        }
    }
}

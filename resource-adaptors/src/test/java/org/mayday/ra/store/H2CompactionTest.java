package org.mayday.ra.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ra.store.jdbc.Database;
import org.mayday.ra.store.jdbc.Sql;
import org.mayday.settings.NodeSettings;

/** The file follows the data in it. */
class H2CompactionTest {
    private static final int RECORDS = 5000;
    private static final int OCTETS = 2000;

    @Test
    void aFileThatWasRewrittenManyTimesComesBackWithinThreeTimesItsData(@TempDir Path folder) {
        Random random = new Random(7);
        H2Compaction compaction = new H2Compaction();
        try (Database database = new Database(
                NodeSettings.of(Map.of("data.dir", folder.toString())).storeUrl())) {
            for (int commit = 0; commit < 600; commit++) {
                database.transact(connection -> refreshSome(connection, random));
            }
            File file = folder.resolve("mayday.mv.db").toFile();
            long most = 3L * RECORDS * OCTETS;
            assertThat(file.length()).isGreaterThan(most);
            await().atMost(Duration.ofSeconds(90))
                    .until(() -> database.transact(compaction::step) && file.length() < most);
        }
    }

    private static boolean refreshSome(Connection connection, Random random) throws SQLException {
        for (int record = 0; record < 25; record++) {
            byte[] content = new byte[OCTETS];
            random.nextBytes(content);
            Sql.update(
                    connection, "MERGE INTO mayday_record VALUES (?, ?, 1)", "k/" + random.nextInt(RECORDS), content);
        }
        return true;
    }
}

package org.mayday.ra.store.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.settings.StoreUrl;

class DatabaseTest {
    @Test
    void aConnectionThatSleptThroughAFailedWriteLocksNobodyOut(@TempDir Path folder) throws SQLException {
        String url = "jdbc:h2:file:" + folder.resolve("store");
        try (Database sleeper = new Database(StoreUrl.parse(url))) {
            sleeper.transact(Connection::getAutoCommit);
            try (Connection failing = DriverManager.getConnection(url)) {
                // As H2 does when the disk is full.
                H2File.of(failing).orElseThrow().closeImmediately();
                assertThatThrownBy(() -> failing.createStatement().execute("SELECT 1"))
                        .hasMessageContaining("closed");
            }
            try (Connection reopened = DriverManager.getConnection(url)) {
                Sql.execute(reopened, "CREATE TABLE later AS SELECT 7");
                int read = sleeper.transact(connection -> Sql.select(connection, row -> row.getInt(1), "TABLE later"))
                        .get(0);
                assertThat(read).isEqualTo(7);
                try (Connection another = DriverManager.getConnection(url)) {
                    assertThat(another.createStatement().execute("TABLE later")).isTrue();
                }
            }
        }
    }

    @Test
    void theFirstToComeAfterAFailedWriteOpensTheFileAgain(@TempDir Path folder) throws SQLException {
        StoreUrl url = StoreUrl.parse("jdbc:h2:file:" + folder.resolve("store"));
        try (Database sleeper = new Database(url);
                Database first = new Database(url)) {
            sleeper.transact(H2File::of).orElseThrow().closeImmediately();

            List<Integer> formats = first.transact(connection ->
                    Sql.select(connection, row -> row.getInt(1), "SELECT DISTINCT format FROM mayday_format"));

            assertThat(formats).containsExactly(1);
        }
    }

    @Test
    void aFileThatIsClosedSoonAfterACrashOpensAgain(@TempDir Path folder) {
        Random random = new Random(7);
        StoreUrl url = StoreUrl.parse("jdbc:h2:file:" + folder.resolve("crashed") + ";WRITE_DELAY=0");
        int stored = 0;
        for (int life = 0; life < 60; life++) {
            try (Database database = new Database(url)) {
                long found = database.transact(connection ->
                                Sql.select(connection, row -> row.getLong(1), "SELECT COUNT(*) FROM mayday_undo"))
                        .get(0);
                assertThat(found).isEqualTo(stored);
                for (int left = random.nextInt(12); left > 0; left--) {
                    int id = stored++;
                    database.transact(connection -> Sql.update(
                            connection,
                            "INSERT INTO mayday_undo VALUES (?, 0, ?)",
                            id,
                            new byte[random.nextInt(9000)]));
                }
                if (random.nextBoolean()) {
                    assertThatThrownBy(() -> database.transact(DatabaseTest::crash))
                            .isInstanceOf(Database.UnavailableException.class);
                }
            }
        }
    }

    private static boolean crash(Connection connection) throws SQLException {
        Sql.execute(connection, "SHUTDOWN IMMEDIATELY");
        throw new SQLException("crashed");
    }
}

package org.mayday.container.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Properties;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreConnectionTest {
    @Test
    void aComponentsFailedWriteIsSurvivedOnceTheFileIsOpenAgain(@TempDir Path folder) throws SQLException {
        String url = "jdbc:h2:file:" + folder.resolve("store");
        try (StoreConnection profiles = new StoreConnection(url, new Properties())) {
            profiles.durably(() -> profiles.update("CREATE TABLE kept AS SELECT 7"));
            failAWrite(url);
            try (Connection reopened = DriverManager.getConnection(url)) {
                profiles.atomically(
                        () -> assertThat(profiles.number("TABLE kept")).isEqualTo(7));
                try (Connection another = DriverManager.getConnection(url)) {
                    assertThat(another.createStatement().execute("TABLE kept")).isTrue();
                    assertThat(reopened.createStatement().execute("TABLE kept")).isTrue();
                }
            }
        }
    }

    @Test
    void theFirstToComeAfterAFailedWriteOpensTheFileAgain(@TempDir Path folder) throws SQLException {
        String url = "jdbc:h2:file:" + folder.resolve("store");
        try (StoreConnection profiles = new StoreConnection(url, new Properties());
                Connection sleeper = DriverManager.getConnection(url)) {
            profiles.durably(() -> profiles.update("CREATE TABLE kept AS SELECT 7"));
            closeFile(sleeper);

            profiles.atomically(() -> assertThat(profiles.number("TABLE kept")).isEqualTo(7));
        }
    }

    /** As H2 does when the disk is full. */
    private static void closeFile(Connection connection) throws SQLException {
        SessionLocal session =
                (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
        session.getDatabase().getStore().getMvStore().closeImmediately();
    }

    private static void failAWrite(String url) throws SQLException {
        try (Connection failing = DriverManager.getConnection(url)) {
            closeFile(failing);
            assertThatThrownBy(() -> failing.createStatement().execute("SELECT 1"))
                    .hasMessageContaining("closed");
        }
    }
}

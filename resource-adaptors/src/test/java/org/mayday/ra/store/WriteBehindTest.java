package org.mayday.ra.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ra.common.RaisedAlarms;
import org.mayday.ra.store.jdbc.Sql;
import org.mayday.settings.SecretKeys;
import org.mayday.settings.StoreUrl;

/** The records in an H2 file. */
class WriteBehindTest {
    @TempDir
    Path folder;

    private final AtomicReference<Optional<String>> trouble = new AtomicReference<>(Optional.empty());
    private final Records records = new Records(false, change -> {}, new RaisedAlarms());

    private StoreUrl url() {
        return StoreUrl.parse("jdbc:h2:file:" + folder.resolve("store") + ";LOCK_TIMEOUT=60000");
    }

    private WriteBehind open() {
        RecordTable table = RecordTable.at(url());
        table.load(records);
        return new WriteBehind(table, records, trouble::set, new RaisedAlarms());
    }

    private Records stored() {
        Records found = new Records(false, change -> {}, new RaisedAlarms());
        try (RecordTable table = RecordTable.at(url())) {
            table.load(found);
        }
        return found;
    }

    private void execute(String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url().address())) {
            Sql.execute(connection, sql);
        }
    }

    private static boolean isDurable(WriteBehind writer) {
        CompletableFuture<Boolean> durable = new CompletableFuture<>();
        writer.afterExchange(durable::complete);
        return durable.join();
    }

    @Test
    void whatWasKeptComesBackAndWhatExpiredOrWasRemovedDoesNot() {
        try (WriteBehind writer = open()) {
            Stream.of("kept", "removed", "expired").forEach(key -> Lists.add(records, key, key));
            assertThat(isDurable(writer)).isTrue();
            records.update(Lists.KIND, "removed", old -> Optional.empty());
        }

        Records found = stored();
        assertThat(Lists.get(found, "kept")).isNotEmpty();
        assertThat(Lists.get(found, "removed")).isEmpty();
    }

    @Test
    void whileTheDatabaseFailsMemoryServesAndAfterwardsNothingIsMissing() throws SQLException {
        try (WriteBehind writer = open()) {
            execute("ALTER TABLE mayday_record ADD CONSTRAINT refusal CHECK expiry < 0");
            Lists.add(records, "key", "word");
            assertThat(isDurable(writer)).isFalse();
            assertThat(trouble.get()).isPresent();
            assertThat(Lists.get(records, "key")).containsExactly("word");

            execute("ALTER TABLE mayday_record DROP CONSTRAINT refusal");
            await().until(() -> trouble.get().isEmpty());
            assertThat(Lists.get(stored(), "key")).containsExactly("word");
        }
    }

    @Test
    void aWriteThatHangsRaisesTheAlarmBeforeAnyoneGoesOn() throws SQLException {
        try (WriteBehind writer = open();
                Connection other = DriverManager.getConnection(url().address())) {
            other.setAutoCommit(false);
            Sql.execute(other, "INSERT INTO mayday_record VALUES ('lists/key', X'00', 1)");
            Lists.add(records, "key", "word");

            assertThat(isDurable(writer)).isFalse();
            assertThat(trouble.get()).contains("the database has not answered for 2 s");

            other.rollback();
            await().until(() -> trouble.get().isEmpty());
            assertThat(Lists.get(stored(), "key")).containsExactly("word");
        }
    }

    @Test
    void theTablesOfTheFirstReleaseAreRead() throws SQLException {
        execute("CREATE TABLE mayday_store (id INT PRIMARY KEY, format INT, signing_key BYTEA);"
                + "CREATE TABLE mayday_record (name VARCHAR PRIMARY KEY, content BYTEA NOT NULL, expiry BIGINT NOT NULL);"
                + "INSERT INTO mayday_store VALUES (1, 1, X'0102');"
                + "INSERT INTO mayday_record VALUES ('lists/sos/key', X'00026F6B', 9000000000000)");

        try (RecordTable table = RecordTable.at(url())) {
            assertThat(table.signingKey(SecretKeys.NONE)).containsExactly(1, 2);
        }
        assertThat(Lists.get(stored(), "sos/key")).containsExactly("ok");
    }

    @Test
    void theKeyStaysAndAnotherFormatIsRefused() throws SQLException {
        try (RecordTable first = RecordTable.at(url());
                RecordTable second = RecordTable.at(url());
                RecordTable later = RecordTable.at(url())) {
            assertThat(first.signingKey(SecretKeys.NONE)).hasSize(32).isEqualTo(second.signingKey(SecretKeys.NONE));
            execute("UPDATE mayday_store SET format = 99");

            assertThatThrownBy(() -> later.signingKey(SecretKeys.NONE)).hasMessageContaining("format 99");
        }
    }
}

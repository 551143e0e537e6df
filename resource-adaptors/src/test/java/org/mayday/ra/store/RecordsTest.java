package org.mayday.ra.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordsTest {
    /** Values that are their own expiry. */
    private static final Shelf<Long> TIMES = new Shelf<>() {
        @Override
        public String name() {
            return "times";
        }

        @Override
        public void write(Long value, DataOutput out) throws IOException {
            out.writeLong(value);
        }

        @Override
        public Long read(DataInput in) throws IOException {
            return in.readLong();
        }

        @Override
        public long expiry(Long value) {
            return value;
        }
    };

    @TempDir
    Path folder;

    private final AtomicReference<Optional<String>> trouble = new AtomicReference<>(Optional.empty());

    private String url() {
        return "jdbc:h2:file:" + folder.resolve("store");
    }

    private Records open() throws SQLException {
        RecordDatabase database = new RecordDatabase(url());
        database.open();
        return new Records(database, trouble::set);
    }

    private void execute(String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url());
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private static void awaitWrite(Records records) {
        CompletableFuture<Void> written = new CompletableFuture<>();
        records.afterWrite(() -> written.complete(null));
        written.join();
    }

    @Test
    void whatWasKeptComesBackAndWhatExpiredOrWasRemovedDoesNot() throws Exception {
        Records records = open();
        Map.of("kept", Long.MAX_VALUE, "removed", Long.MAX_VALUE, "expired", 1L)
                .forEach((key, value) -> records.update(TIMES, key, old -> Optional.of(value)));
        awaitWrite(records);
        records.update(TIMES, "removed", old -> Optional.empty());
        records.close();
        Records again = open();
        assertThat(Stream.of("kept", "removed", "expired")
                        .filter(key -> again.get(TIMES, key).isPresent()))
                .containsExactly("kept");
        again.close();
    }

    @Test
    void whileTheDatabaseFailsMemoryServesAndAfterwardsNothingIsMissing() throws Exception {
        Records records = open();
        execute("ALTER TABLE mayday_record RENAME TO away");
        records.update(TIMES, "key", old -> Optional.of(Long.MAX_VALUE));
        awaitWrite(records);
        assertThat(trouble.get()).isPresent();
        assertThat(records.get(TIMES, "key")).isPresent();
        execute("ALTER TABLE away RENAME TO mayday_record");
        await().until(() -> trouble.get().isEmpty());
        records.close();
        try (RecordDatabase database = new RecordDatabase(url())) {
            assertThat(database.load()).containsOnlyKeys("times/key");
        }
    }

    @Test
    void theKeyStaysAndAnotherFormatIsRefused() throws SQLException {
        try (RecordDatabase first = new RecordDatabase(url());
                RecordDatabase second = new RecordDatabase(url());
                RecordDatabase later = new RecordDatabase(url())) {
            assertThat(first.open()).hasSize(32).isEqualTo(second.open());
            execute("UPDATE mayday_store SET format = 99");
            assertThatThrownBy(later::open).hasMessageContaining("format 99");
        }
    }
}

package org.mayday.ra.store.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.model.Tables;
import org.mayday.profiles.table.Rows;
import org.mayday.ra.store.jdbc.Database;
import org.mayday.ra.store.jdbc.Sql;
import org.mayday.settings.NodeSettings;
import org.mayday.settings.SecretKeys;

/** A backup is restored whole, or not at all. */
class BackupTest {
    private static final Snapshot TABLES = Snapshot.EMPTY.withCsv("psaps", "name,uri\nSüd,sip:a@127.0.0.1\n");

    @TempDir
    Path folder;

    private NodeSettings store(String name) {
        return NodeSettings.of(Map.of("data.dir", folder.resolve(name).toString()));
    }

    private static <T> List<T> select(NodeSettings store, Sql.Reading<T> reading, String sql) {
        try (Database database = new Database(store.storeUrl())) {
            return database.transact(connection -> Sql.select(connection, reading, sql));
        }
    }

    private Path backup() throws IOException {
        try (Database database = new Database(store("source").storeUrl())) {
            database.transact(connection ->
                    Sql.update(connection, "INSERT INTO mayday_call VALUES (1, 'ü', '', '', '{}', NULL, NULL)")
                            + Sql.update(
                                    connection,
                                    "INSERT INTO mayday_change VALUES (1, 1, TRUE, 'shown'), (2, 1, TRUE, 'later')"));
        }
        Path file = folder.resolve("backup");
        try (OutputStream out = Files.newOutputStream(file)) {
            new Backup(store("source"), SecretKeys.NONE).write(TABLES, 1, out);
        }
        return file;
    }

    @Test
    void theStoreAndTheTablesComeBackAsOfOneChange() throws IOException {
        Path file = backup();
        BackupFile.verify(file);
        Restore.from(file, store("target"));
        assertThat(select(
                        store("target"),
                        row -> row.getString(1) + row.getObject(2),
                        "SELECT call_id, end_millis FROM mayday_call"))
                .containsExactly("ünull");
        assertThat(select(store("target"), row -> row.getString(1), "SELECT summary FROM mayday_change"))
                .containsExactly("shown");
        List<byte[]> pieces = select(store("target"), row -> row.getBytes(1), "SELECT content FROM mayday_restored");
        assertThat(TablePieces.read(pieces, SecretKeys.NONE))
                .extracting(Rows::digest)
                .containsExactlyInAnyOrderElementsOf(Tables.ALL.stream()
                        .map(table -> TABLES.rows(table).digest())
                        .toList());
        assertThatThrownBy(() -> Restore.from(file, store("target"))).hasMessageContaining("not empty");
    }

    @Test
    void everyCutAndEveryAlteredByteIsRefused() throws IOException {
        Path file = backup();
        byte[] whole = Files.readAllBytes(file);
        for (int place = 0; place < whole.length; place++) {
            byte[] altered = whole.clone();
            altered[place] ^= 1;
            for (byte[] damaged : List.of(altered, Arrays.copyOf(whole, place))) {
                Files.write(file, damaged);
                assertThatThrownBy(() -> BackupFile.verify(file)).isInstanceOf(BackupException.class);
            }
        }
    }

    @Test
    void aBackupOfALaterReleaseLeavesNothingBehind() throws IOException {
        Path file = folder.resolve("later");
        try (OutputStream out = Files.newOutputStream(file);
                BackupFile.Writer later = new BackupFile.Writer(out)) {
            later.row("mayday_change", 1, 1, true, "first");
            later.row("mayday_novelty", 1);
            later.finish();
        }
        assertThatThrownBy(() -> Restore.from(file, store("target"))).hasMessageContaining("the table mayday_novelty");
        assertThat(Restore.from(backup(), store("target")).changes()).isEqualTo(1);
    }

    @Test
    void everyTableOfTheStoreIsInABackupOrCanBeRebuilt() {
        String sql = "SELECT LOWER(table_name) FROM information_schema.tables WHERE table_schema = CURRENT_SCHEMA";
        assertThat(select(store("source"), row -> row.getString(1), sql))
                .filteredOn(table -> !table.matches("mayday_(schema|format|call_block)"))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(StoredTable.values()).map(String::valueOf).toList());
    }
}

package org.mayday.ra.store.backup;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mayday.ra.store.jdbc.Database;
import org.mayday.ra.store.jdbc.Markers;
import org.mayday.ra.store.jdbc.SharedKey;
import org.mayday.ra.store.jdbc.Sql;
import org.mayday.settings.NodeSettings;
import org.mayday.settings.PrivateFiles;
import org.mayday.settings.SecretKeys;

/**
 * Fills an empty store from a backup. A failure takes back what was written. After a crash a marker stays, which keeps
 * nodes from starting on half a store and lets the restore be repeated.
 */
public final class Restore {
    private static final int ROWS_AT_ONCE = 2000;
    private static final int OCTETS_AT_ONCE = 4 << 20;

    private final NodeSettings settings;
    private final Database database;
    private final Map<String, Long> counts = new HashMap<>();
    private final List<List<@Nullable Object>> batch = new ArrayList<>();
    private StoredTable batched = StoredTable.STORE;
    private long batchedOctets;
    private String adminToken = "";
    private boolean sealed;

    private Restore(NodeSettings settings, Database database) {
        this.settings = settings;
        this.database = database;
    }

    /**
     * Restores a file that has been verified.
     *
     * @throws BackupException if the store is not empty, or the backup is of a later release
     */
    public static Restore from(Path file, NodeSettings settings) throws IOException {
        try (Database database = new Database(settings.storeUrl())) {
            Restore restore = new Restore(settings, database);
            database.transact(restore::begin);
            try {
                restore.fill(file);
            } catch (IOException | RuntimeException failure) {
                database.transact(connection -> wipe(connection) + Markers.clear(connection, Markers.RESTORING));
                throw failure;
            }
            return restore;
        }
    }

    public long changes() {
        return counts.getOrDefault(StoredTable.CHANGE.toString(), 0L);
    }

    public long calls() {
        return counts.getOrDefault(StoredTable.CALL.toString(), 0L);
    }

    /** Whether the node needs the key file of the one that wrote the backup. */
    public boolean needsKey() {
        return sealed;
    }

    private int begin(Connection connection) throws SQLException {
        String others =
                "SELECT pid FROM pg_stat_activity WHERE datname = CURRENT_DATABASE() AND application_name = 'mayday' AND backend_start < (SELECT backend_start FROM pg_stat_activity WHERE pid = pg_backend_pid())";
        if (settings.storeUrl().isShared()
                && !Sql.select(connection, row -> row.getInt(1), others).isEmpty()) {
            throw new BackupException("a node is using the database; stop it first");
        }
        for (StoredTable table : StoredTable.values()) {
            // A node that has only been started has stored its key, and nothing else.
            boolean used = table != StoredTable.STORE
                    && !Sql.select(connection, row -> true, "SELECT 1 FROM " + table + " LIMIT 1")
                            .isEmpty();
            if (used && !Markers.has(connection, Markers.RESTORING)) {
                throw new BackupException("the store is not empty; restore into a new data folder or database");
            }
        }
        return wipe(connection) + Markers.set(connection, Markers.RESTORING);
    }

    private static int wipe(Connection connection) throws SQLException {
        for (StoredTable table : StoredTable.values()) {
            Sql.execute(connection, "TRUNCATE TABLE " + table);
        }
        return 0;
    }

    private void fill(Path file) throws IOException {
        BackupFile.read(file, this::add);
        flush();
        if (!adminToken.isEmpty()) {
            PrivateFiles.write(settings.adminTokenFile(), adminToken);
        }
        database.transact(connection -> Markers.clear(connection, Markers.RESTORING));
    }

    private void add(String name, List<@Nullable Object> values) {
        if (name.equals(Backup.ADMIN_TOKEN)) {
            adminToken = String.valueOf(values.get(0));
            return;
        }
        if (!name.equals(batched.toString()) || batch.size() == ROWS_AT_ONCE || batchedOctets > OCTETS_AT_ONCE) {
            flush();
            batched = Stream.of(StoredTable.values())
                    .filter(table -> table.toString().equals(name) && table.width() == values.size())
                    .findFirst()
                    .orElseThrow(() -> BackupException.tooNew("the table " + name));
        }
        for (Object value : values) {
            if (value instanceof byte[]) {
                note((byte[]) value);
            }
        }
        batch.add(values);
        counts.merge(name, 1L, Long::sum);
    }

    private void note(byte[] content) {
        batchedOctets += content.length;
        if (batched == StoredTable.RESTORED) {
            TablePieces.check(content);
        } else if (batched == StoredTable.STORE) {
            sealed = SecretKeys.isSealed(content);
        }
    }

    private void flush() {
        boolean stamped = batched == StoredTable.RECORD && settings.storeUrl().isShared();
        String sql = "INSERT INTO " + batched + " (" + batched.columns + (stamped ? ", stamp, latest_expiry" : "")
                + ") VALUES (" + String.join(", ", Collections.nCopies(batched.width() + (stamped ? 2 : 0), "?")) + ")";
        database.transact(connection -> {
            try (PreparedStatement insert = connection.prepareStatement(sql)) {
                for (List<@Nullable Object> row : batch) {
                    Sql.bind(insert, (stamped ? shared(row) : row).toArray());
                    insert.addBatch();
                }
                return insert.executeBatch();
            }
        });
        batch.clear();
        batchedOctets = 0;
    }

    /** A record as the nodes of a shared database keep it. Every later stamp is higher than 1. */
    private static List<@Nullable Object> shared(List<@Nullable Object> record) {
        String[] kindAndKey = String.valueOf(record.get(0)).split("/", 2);
        return Arrays.asList(
                kindAndKey[0] + '/' + SharedKey.of(kindAndKey[1]), record.get(1), record.get(2), 1L, record.get(2));
    }
}

package org.mayday.ra.store.backup;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.model.Tables;
import org.mayday.profiles.table.Table;
import org.mayday.ra.store.jdbc.Database;
import org.mayday.ra.store.jdbc.Sql;
import org.mayday.settings.NodeSettings;
import org.mayday.settings.SecretKeys;

/** Writes a backup while the node goes on: the tables as of one change, and the store as of one moment. */
public final class Backup {
    /** The row with the token that the node made for itself. */
    static final String ADMIN_TOKEN = "admin.token";

    private static final int FETCHED_AT_ONCE = 1000;

    private final NodeSettings settings;
    private final SecretKeys keys;

    public Backup(NodeSettings settings, SecretKeys keys) {
        this.settings = settings;
        this.keys = keys;
    }

    /** The tables show every entry of the change log up to {@code lastChange}. */
    public void write(Snapshot tables, long lastChange, OutputStream out) throws IOException {
        try (BackupFile.Writer file = new BackupFile.Writer(out);
                Database database = new Database(settings.storeUrl())) {
            database.transact(connection -> copyStore(connection, lastChange, file));
            AtomicInteger pieces = new AtomicInteger();
            for (Table<?> table : Tables.ALL) {
                TablePieces.write(
                        tables.rows(table),
                        keys,
                        piece -> file.row(StoredTable.RESTORED.toString(), pieces.incrementAndGet(), piece));
            }
            if (!settings.adminToken().isPresent() && Files.exists(settings.adminTokenFile())) {
                file.row(
                        ADMIN_TOKEN, new String(Files.readAllBytes(settings.adminTokenFile()), StandardCharsets.UTF_8));
            }
            file.finish();
        } catch (UncheckedIOException brokenOff) {
            throw brokenOff.getCause();
        }
    }

    private boolean copyStore(Connection connection, long lastChange, BackupFile.Writer file) throws SQLException {
        if (settings.storeUrl().isShared()) {
            Sql.execute(connection, "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY");
            // The transaction waits while the client does.
            Sql.execute(connection, "SET LOCAL idle_in_transaction_session_timeout = '2min'");
        } else {
            Sql.execute(connection, "SET LAZY_QUERY_EXECUTION TRUE");
            Sql.execute(connection, "SET SESSION CHARACTERISTICS AS TRANSACTION ISOLATION LEVEL SNAPSHOT");
        }
        Map<StoredTable, String> conditions = new EnumMap<>(StoredTable.class);
        conditions.put(StoredTable.RESTORED, "FALSE");
        conditions.put(StoredTable.CHANGE, "id <= " + lastChange);
        conditions.put(StoredTable.UNDO, "id <= " + lastChange);
        conditions.put(StoredTable.RECORD, "expiry > " + System.currentTimeMillis());
        for (StoredTable table : StoredTable.values()) {
            copy(connection, table, conditions.getOrDefault(table, "TRUE"), file);
        }
        return true;
    }

    private static void copy(Connection connection, StoredTable table, String condition, BackupFile.Writer file)
            throws SQLException {
        String name = table.toString();
        Object[] values = new Object[table.width()];
        try (PreparedStatement query =
                connection.prepareStatement("SELECT " + table.columns + " FROM " + table + " WHERE " + condition)) {
            query.setFetchSize(table == StoredTable.UNDO ? 10 : FETCHED_AT_ONCE);
            try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) {
                    for (int column = 0; column < values.length; column++) {
                        values[column] = rows.getObject(column + 1);
                    }
                    file.row(name, values);
                }
            }
        } catch (IOException brokenOff) {
            throw new UncheckedIOException(brokenOff);
        }
    }
}

package org.mayday.ra.admin;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.io.ByteArrayOutputStream;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mayday.profiles.Snapshot;
import org.mayday.profiles.change.Draft;
import org.mayday.profiles.change.TableChange;
import org.mayday.profiles.change.Undo;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.ra.store.Database;
import org.mayday.settings.NodeSettings;

/**
 * Every change of the tables, with what takes it back. The profiles belong to the SLEE and cannot share a transaction
 * with this log, so an entry is written first and confirmed afterwards.
 */
final class ChangeLog implements AutoCloseable {
    private static final int FORMAT = 1;
    private static final int PIECE = 256 << 10;

    private final Database database;
    private final Duration retention;

    ChangeLog(NodeSettings settings) {
        retention = settings.operations().changeRetention();
        database = new Database(
                settings.storeUrl(),
                "changes",
                FORMAT,
                "CREATE TABLE IF NOT EXISTS mayday_change (id BIGINT PRIMARY KEY, made BIGINT NOT NULL, confirmed BOOLEAN NOT NULL, summary VARCHAR NOT NULL)",
                "CREATE TABLE IF NOT EXISTS mayday_undo (id BIGINT, piece INT, content BYTEA NOT NULL, PRIMARY KEY (id, piece))");
    }

    /** Returns the entry's number. */
    long begin(String origin, List<TableChange> changes) {
        byte[] undo = Undo.of(changes);
        Instant now = Instant.now();
        JsonObject summary = new JsonObject()
                .put("time", now.toString())
                .put("origin", origin)
                .put("changes", ChangeJson.of(changes));
        return database.transact(connection -> {
            long id = 1
                    + select(connection, row -> row.getLong(1), "SELECT COALESCE(MAX(id), 0) FROM mayday_change")
                            .get(0);
            update(
                    connection,
                    "INSERT INTO mayday_change VALUES (?, ?, FALSE, ?)",
                    id,
                    now.toEpochMilli(),
                    summary.put("id", id).encode());
            for (int start = 0; start < undo.length; start += PIECE) {
                byte[] piece = Arrays.copyOfRange(undo, start, Math.min(start + PIECE, undo.length));
                update(connection, "INSERT INTO mayday_undo VALUES (?, ?, ?)", id, start / PIECE, piece);
            }
            return id;
        });
    }

    /** The change has been made. Entries past their retention go. */
    void confirm(long id) {
        long oldest = Instant.now().minus(retention).toEpochMilli();
        database.transact(connection -> {
            update(connection, "UPDATE mayday_change SET confirmed = TRUE WHERE id = ?", id);
            update(
                    connection,
                    "DELETE FROM mayday_undo WHERE id IN (SELECT id FROM mayday_change WHERE made < ?)",
                    oldest);
            return update(connection, "DELETE FROM mayday_change WHERE made < ?", oldest);
        });
    }

    void discard(long id) {
        database.transact(connection -> update(connection, "DELETE FROM mayday_undo WHERE id = ?", id)
                + update(connection, "DELETE FROM mayday_change WHERE id = ?", id));
    }

    /** Settles the entries that a crash left unconfirmed, by whether the tables show their changes. */
    void settle(Snapshot stored) {
        for (long id : database.transact(connection ->
                select(connection, row -> row.getLong(1), "SELECT id FROM mayday_change WHERE NOT confirmed"))) {
            try {
                Undo.apply(undo(id), new Draft(stored));
                confirm(id);
            } catch (Undo.OvertakenException | InvalidTableException neverMade) {
                discard(id);
            }
        }
    }

    /** Newest first. */
    JsonArray entries(long before, long most) {
        String sql = "SELECT summary FROM mayday_change WHERE confirmed AND id < ? ORDER BY id DESC LIMIT ?";
        List<JsonObject> entries = database.transact(
                connection -> select(connection, row -> new JsonObject(row.getString(1)), sql, before, most));
        return new JsonArray(entries);
    }

    /** Empty if there is no such entry. */
    byte[] undo(long id) {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        String sql = "SELECT content FROM mayday_undo WHERE id = ? ORDER BY piece";
        database.transact(connection -> select(connection, row -> row.getBytes(1), sql, id))
                .forEach(piece -> whole.write(piece, 0, piece.length));
        return whole.toByteArray();
    }

    @Override
    public void close() {
        database.close();
    }

    private interface Reading<T> {
        T of(ResultSet row) throws SQLException;
    }

    private static <T> List<T> select(Connection connection, Reading<T> reading, String sql, Object... values)
            throws SQLException {
        List<T> found = new ArrayList<>();
        try (PreparedStatement query = connection.prepareStatement(sql)) {
            bind(query, values);
            try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) {
                    found.add(reading.of(rows));
                }
            }
        }
        return found;
    }

    private static int update(Connection connection, String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, values);
            return statement.executeUpdate();
        }
    }

    private static void bind(PreparedStatement statement, Object[] values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
    }
}

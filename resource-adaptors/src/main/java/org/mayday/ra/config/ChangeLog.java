package org.mayday.ra.config;

import io.vertx.core.json.JsonObject;
import java.io.ByteArrayOutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.AbstractMap.SimpleEntry;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.mayday.profiles.change.Draft;
import org.mayday.profiles.change.TableChange;
import org.mayday.profiles.change.Undo;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.profiles.table.Table;
import org.mayday.ra.store.jdbc.Database;
import org.mayday.ra.store.jdbc.Sql;
import org.mayday.settings.NodeSettings;
import org.mayday.settings.SecretKeys;

/**
 * Every change of the tables, with what takes it back. The profiles belong to the SLEE and cannot share a transaction
 * with this log, so an entry is written first and confirmed afterwards.
 */
public final class ChangeLog implements AutoCloseable {
    private static final int PIECE = 256 << 10;

    private final Database database;
    private final Duration retention;
    private final boolean shared;
    private final SecretKeys keys;

    /** The snapshot shows every entry up to this one. */
    private long followed;

    /** This node's entries after that. */
    private final Set<Long> own = new HashSet<>();

    public ChangeLog(NodeSettings settings) {
        keys = settings.operations().secretKeys();
        shared = settings.storeUrl().isShared();
        retention = settings.operations().changeRetention();
        database = new Database(settings.storeUrl());
    }

    /** Returns the entry's number. */
    long begin(String origin, List<TableChange> changes) {
        byte[] undo = keys.seal(Undo.of(changes));
        Instant now = Instant.now();
        JsonObject summary = new JsonObject()
                .put("time", now.toString())
                .put("origin", origin)
                .put("changes", ChangeJson.of(changes));
        long number = database.transact(connection -> {
            // Nodes take their numbers in turn.
            Sql.update(connection, "UPDATE mayday_format SET format = format WHERE part = 'changes'");
            long id = 1
                    + Sql.select(connection, row -> row.getLong(1), "SELECT COALESCE(MAX(id), 0) FROM mayday_change")
                            .get(0);
            Sql.update(
                    connection,
                    "INSERT INTO mayday_change VALUES (?, ?, FALSE, ?)",
                    id,
                    now.toEpochMilli(),
                    summary.put("id", id).encode());
            writeUndo(connection, id, undo);
            return id;
        });
        if (shared) {
            own.add(number);
        }
        return number;
    }

    private static int writeUndo(Connection connection, long id, byte[] undo) throws SQLException {
        for (int start = 0; start < undo.length; start += PIECE) {
            byte[] piece = Arrays.copyOfRange(undo, start, Math.min(start + PIECE, undo.length));
            Sql.update(connection, "INSERT INTO mayday_undo VALUES (?, ?, ?)", id, start / PIECE, piece);
        }
        return undo.length;
    }

    /** Stores the old values of each entry under the first key. Returns whether any were not. */
    boolean reseal() {
        String sql = "SELECT id, SUBSTRING(content FROM 1 FOR 64) FROM mayday_undo WHERE piece = 0";
        List<Long> stale = database.transact(connection ->
                Sql.select(connection, row -> keys.isCurrent(row.getBytes(2)) ? 0L : row.getLong(1), sql));
        stale.removeIf(id -> id == 0);
        for (long id : stale) {
            byte[] sealed = keys.seal(undo(id));
            database.transact(connection -> Sql.update(connection, "DELETE FROM mayday_undo WHERE id = ?", id)
                    + writeUndo(connection, id, sealed));
        }
        return !stale.isEmpty();
    }

    /** The change has been made. Entries past their retention go. */
    void confirm(long id) {
        long oldest = Instant.now().minus(retention).toEpochMilli();
        database.transact(connection -> {
            Sql.update(connection, "UPDATE mayday_change SET confirmed = TRUE WHERE id = ?", id);
            Sql.update(
                    connection,
                    "DELETE FROM mayday_undo WHERE id IN (SELECT id FROM mayday_change WHERE made < ?)",
                    oldest);
            return Sql.update(connection, "DELETE FROM mayday_change WHERE made < ?", oldest);
        });
    }

    void discard(long id) {
        own.remove(id);
        database.transact(connection -> Sql.update(connection, "DELETE FROM mayday_undo WHERE id = ?", id)
                + Sql.update(connection, "DELETE FROM mayday_change WHERE id = ?", id));
    }

    /** Settles the entries that a crash left unconfirmed, by whether the tables show their changes. */
    void settle(Snapshot stored) {
        for (long id : database.transact(connection ->
                Sql.select(connection, row -> row.getLong(1), "SELECT id FROM mayday_change WHERE NOT confirmed"))) {
            try {
                Undo.apply(undo(id), new Draft(stored));
                confirm(id);
            } catch (Undo.OvertakenException | InvalidTableException neverMade) {
                discard(id);
            }
        }
    }

    /** The tables are about to be read whole, under the cluster lock. */
    void followFromHere() {
        followed = latest();
    }

    long latest() {
        return database.transact(connection -> Sql.select(
                        connection,
                        row -> row.getLong(1),
                        "SELECT COALESCE(MAX(id), 0) FROM mayday_change WHERE confirmed"))
                .get(0);
    }

    /**
     * Reads the rows that other nodes have changed, or are about to, and returns their tables. An entry is written
     * before its change, so the reader gets all of a change of which any part has shown.
     */
    Set<Table<?>> follow(Consumer<ChangedRows> reader) {
        ChangedRows rows = new ChangedRows();
        Map<Long, Boolean> entries = foreignRows(rows);
        reader.accept(rows);
        // What was entered meanwhile may have been read too.
        foreignRows(rows);
        for (Map.Entry<Long, Boolean> entry : entries.entrySet()) {
            if (!entry.getValue()) {
                break;
            }
            followed = entry.getKey();
            own.remove(followed);
        }
        return rows.tables();
    }

    /** Adds the rows of other nodes' new entries. Returns whether each new entry is confirmed, the oldest first. */
    private Map<Long, Boolean> foreignRows(ChangedRows rows) {
        Map<Long, Boolean> entries = new TreeMap<>();
        if (shared) {
            String sql = "SELECT id, confirmed FROM mayday_change WHERE id > ?";
            database.transact(connection -> Sql.select(
                            connection, row -> new SimpleEntry<>(row.getLong(1), row.getBoolean(2)), sql, followed))
                    .forEach(entry -> entries.put(entry.getKey(), entry.getValue()));
        }
        entries.keySet().stream().filter(id -> !own.contains(id)).forEach(id -> Undo.names(undo(id), rows::add));
        return entries;
    }

    /** Newest first. */
    public List<JsonObject> entries(long before, long most) {
        String sql = "SELECT summary FROM mayday_change WHERE confirmed AND id < ? ORDER BY id DESC LIMIT ?";
        return database.transact(
                connection -> Sql.select(connection, row -> new JsonObject(row.getString(1)), sql, before, most));
    }

    /** Empty if there is no such entry. */
    public byte[] undo(long id) {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        String sql = "SELECT content FROM mayday_undo WHERE id = ? ORDER BY piece";
        database.transact(connection -> Sql.select(connection, row -> row.getBytes(1), sql, id))
                .forEach(piece -> whole.write(piece, 0, piece.length));
        return keys.open(whole.toByteArray());
    }

    @Override
    public void close() {
        database.close();
    }
}

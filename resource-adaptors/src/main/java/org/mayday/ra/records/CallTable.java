package org.mayday.ra.records;

import io.vertx.core.json.JsonObject;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mayday.ra.records.type.Arrival;
import org.mayday.ra.records.type.CallRecord;
import org.mayday.ra.store.jdbc.Database;
import org.mayday.settings.StoreUrl;

/**
 * The stored records. Their keys rise with time, so that a write only appends. {@link CallBlocks} tells a search which to read.
 */
public final class CallTable implements AutoCloseable {
    private static final int DELETED_AT_ONCE = 5000;

    private static final int BLOCKS_AT_ONCE = 20;

    private final Database database;

    public CallTable(StoreUrl url) {
        database = new Database(url);
    }

    /** A call that ends within the batch costs one insert and no update. */
    void write(List<CallRecord> records, List<CallEnd> ends) {
        Map<Long, CallEnd> endsById = new HashMap<>();
        ends.forEach(end -> endsById.put(end.id, end));
        database.transact(connection -> {
            try (PreparedStatement insert =
                            connection.prepareStatement("INSERT INTO mayday_call VALUES (?, ?, ?, ?, ?, ?, ?) ");
                    PreparedStatement update = connection.prepareStatement(
                            "UPDATE mayday_call SET end_millis = ?, end_cause = ?, content = COALESCE(?, content) WHERE id = ?")) {
                Set<Long> stored =
                        database.mayHaveCommitted() ? storedSince(connection, records) : Collections.emptySet();
                List<CallRecord> fresh = records.stream()
                        .filter(record -> !stored.contains(record.arrival.id))
                        .collect(Collectors.toList());
                for (CallRecord record : fresh) {
                    addTo(insert, record, endsById.remove(record.arrival.id));
                }
                MissedCalls.add(connection, fresh);
                for (CallEnd end : endsById.values()) {
                    update.setLong(1, end.millis);
                    update.setString(2, end.cause);
                    update.setString(
                            3,
                            end.amended == null
                                    ? null
                                    : RecordJson.of(end.amended).encode());
                    update.setLong(4, end.id);
                    update.addBatch();
                }
                CallBlocks.admit(connection, records);
                insert.executeBatch();
                return update.executeBatch();
            }
        });
    }

    /** A commit whose answer was lost may have stored the batch that is now tried again. */
    private static Set<Long> storedSince(Connection connection, List<CallRecord> records) throws SQLException {
        Set<Long> ids = new HashSet<>();
        try (PreparedStatement query = connection.prepareStatement("SELECT id FROM mayday_call WHERE id >= ?")) {
            query.setLong(
                    1,
                    records.stream()
                            .mapToLong(record -> record.arrival.id)
                            .min()
                            .orElse(Long.MAX_VALUE));
            try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) {
                    ids.add(rows.getLong(1));
                }
            }
        }
        return ids;
    }

    private static void addTo(PreparedStatement insert, CallRecord record, @Nullable CallEnd end) throws SQLException {
        JsonObject json = RecordJson.of(end == null || end.amended == null ? record : end.amended);
        StringBuilder numbers = new StringBuilder();
        json.getJsonArray("numbers").forEach(number -> numbers.append(number).append(' '));
        insert.setLong(1, record.arrival.id);
        insert.setString(2, record.caller.callId);
        insert.setString(3, numbers.toString());
        insert.setString(4, Objects.toString(json.getString("imei"), ""));
        insert.setString(5, json.encode());
        insert.setObject(6, end == null ? null : end.millis, Types.BIGINT);
        insert.setString(7, end == null ? null : end.cause);
        insert.addBatch();
    }

    /** Returns whether there may be more to delete. */
    boolean deleteSomeBefore(Instant time) {
        String sql = "DELETE FROM mayday_call WHERE id IN (SELECT id FROM mayday_call WHERE id < ? ORDER BY id LIMIT "
                + DELETED_AT_ONCE + ")";
        return database.transact(connection -> {
            try (PreparedStatement delete = connection.prepareStatement(sql)) {
                MissedCalls.deleteFollowedUpBefore(connection, time);
                CallBlocks.deleteBefore(connection, Arrival.firstIdAt(time));
                delete.setLong(1, Arrival.firstIdAt(time));
                return delete.executeUpdate() == DELETED_AT_ONCE;
            }
        });
    }

    /** Returns whether there may be more to index. */
    boolean indexSome() {
        return database.transact(connection -> {
            int blocks = 0;
            while (blocks < BLOCKS_AT_ONCE && CallBlocks.addOne(connection)) {
                blocks++;
            }
            return blocks == BLOCKS_AT_ONCE;
        });
    }

    /** The newest that match. */
    public List<JsonObject> find(CallSearch search, int most) {
        List<JsonObject> found = new ArrayList<>();
        database.transact(connection -> {
            // H2 cannot read its primary key backwards, so the period is read in ever longer pieces from its end.
            long indexed = search.isForCaller() ? CallBlocks.end(connection) : 0;
            long oldest = Math.max(Math.max(search.fromId, indexed), bound(connection, "MIN"));
            long before = Math.min(search.beforeId, bound(connection, "MAX") + 1);
            long piece = Arrival.firstIdAt(Instant.ofEpochSecond(1));
            while (before > oldest && found.size() < most) {
                long from = Math.max(oldest, before - piece);
                read(connection, search, from, before, most - found.size(), found);
                before = from;
                piece = Math.min(2 * piece, Long.MAX_VALUE / 4);
            }
            for (long[] block : CallBlocks.candidates(connection, search, Math.min(indexed, search.beforeId))) {
                if (found.size() < most) {
                    read(
                            connection,
                            search,
                            Math.max(block[0], search.fromId),
                            Math.min(block[1], search.beforeId),
                            most - found.size(),
                            found);
                }
            }
            return found;
        });
        return found;
    }

    private static long bound(Connection connection, String function) throws SQLException {
        try (Statement query = connection.createStatement();
                ResultSet row = query.executeQuery("SELECT " + function + "(id) FROM mayday_call")) {
            return row.next() ? row.getLong(1) : 0;
        }
    }

    private static void read(
            Connection connection, CallSearch search, long from, long before, int most, List<JsonObject> found)
            throws SQLException {
        String sql =
                "SELECT content, end_millis, end_cause FROM mayday_call WHERE id >= ? AND id < ? AND numbers LIKE ?"
                        + " AND (? OR call_id = ?) AND (? OR imei = ?) ORDER BY id DESC LIMIT ?";
        try (PreparedStatement query = connection.prepareStatement(sql)) {
            query.setLong(1, from);
            query.setLong(2, before);
            query.setString(3, search.number.isEmpty() ? "%" : "%" + search.number + " %");
            query.setBoolean(4, search.callId.isEmpty());
            query.setString(5, search.callId);
            query.setBoolean(6, search.imei.isEmpty());
            query.setString(7, search.imei);
            query.setInt(8, most);
            try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) {
                    found.add(new JsonObject(rows.getString(1))
                            .put("endMillis", rows.getObject(2))
                            .put("endCause", rows.getString(3)));
                }
            }
        }
    }

    @Override
    public void close() {
        database.close();
    }
}

package org.mayday.ra.records;

import io.vertx.core.json.JsonObject;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import org.mayday.ra.records.type.CallRecord;
import org.mayday.ra.records.type.RecordText;
import org.mayday.ra.store.jdbc.Database;
import org.mayday.ra.store.jdbc.Sql;
import org.mayday.settings.StoreUrl;

/** The emergency calls that nobody answered. Each stays until it has been followed up, and then as long as a record. */
public final class MissedCalls implements AutoCloseable {
    private final Database database;
    private volatile long waiting;

    MissedCalls(StoreUrl url) {
        database = new Database(url);
    }

    /** In the transaction that stores the records. */
    static void add(Connection connection, List<CallRecord> records) throws SQLException {
        for (CallRecord record : records) {
            if (record.isUnanswered() && record.routing.callbackOf == null && !record.caller.service.isTest()) {
                String sql = "INSERT INTO mayday_missed VALUES (?, ?, ?, 0, NULL, NULL)";
                Sql.update(
                        connection,
                        sql,
                        record.arrival.id,
                        record.caller.callId,
                        RecordJson.of(record).encode());
            }
        }
    }

    static int deleteFollowedUpBefore(Connection connection, Instant time) throws SQLException {
        return Sql.update(
                connection, "DELETE FROM mayday_missed WHERE followed > 0 AND followed < ?", time.toEpochMilli());
    }

    /** Newest first: those that wait, or those that have been followed up. */
    public List<JsonObject> list(boolean followedUp, long beforeId, int most) {
        String sql = "SELECT content, followed, followed_by, note FROM mayday_missed WHERE id < ? AND "
                + (followedUp ? "followed > 0 ORDER BY id DESC" : "followed = 0 ORDER BY followed, id DESC")
                + " LIMIT ?";
        return database.transact(connection -> Sql.select(connection, MissedCalls::toJson, sql, beforeId, most));
    }

    private static JsonObject toJson(ResultSet row) throws SQLException {
        JsonObject followUp = new JsonObject()
                .put("time", Instant.ofEpochMilli(row.getLong(2)).toString())
                .put("by", row.getString(3))
                .put("note", row.getString(4));
        return new JsonObject(row.getString(1)).put("followUp", row.getLong(2) == 0 ? null : followUp);
    }

    /** How many wait, as of the last count. */
    public long waiting() {
        return waiting;
    }

    /** Other nodes change the list too. */
    void count() {
        String sql = "SELECT COUNT(*) FROM mayday_missed WHERE followed = 0";
        waiting = database.transact(connection -> Sql.select(connection, row -> row.getLong(1), sql))
                .get(0);
    }

    /** False if no such call waits. */
    public boolean followUp(String callId, String by, String note) {
        String sql =
                "UPDATE mayday_missed SET followed = ?, followed_by = ?, note = ? WHERE followed = 0 AND call_id = ?";
        long now = System.currentTimeMillis();
        int marked = database.transact(connection ->
                Sql.update(connection, sql, now, by, RecordText.clipped(note), RecordText.clipped(callId)));
        count();
        return marked > 0;
    }

    @Override
    public void close() {
        database.close();
    }
}

package org.mayday.ra.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import org.mayday.ra.store.jdbc.Sql;
import org.mayday.settings.StoreUrl;

/**
 * The records of several nodes. Writers take turns at a clock, and stamp their rows with it, so a node finds all that it
 * has not seen by asking for later stamps. The row of a removed record stays until every copy of it has expired.
 */
final class SharedRecordTable extends RecordTable {
    private static final long PURGE_MILLIS = 60_000;
    private static final int PURGED_AT_ONCE = 5000;

    /** Allows for clocks that differ. */
    private static final long GRACE_MILLIS = 600_000;

    private long seen;
    private long purged = System.currentTimeMillis();

    SharedRecordTable(StoreUrl url) {
        super(url);
    }

    @Override
    boolean isShared() {
        return true;
    }

    @Override
    void load(Records memory) {
        seen = database.transact(connection -> read(connection, memory));
    }

    @Override
    void exchange(Records memory) {
        long now = System.currentTimeMillis();
        if (!memory.hasUnwritten() && now - purged < PURGE_MILLIS) {
            load(memory);
            return;
        }
        // A backlog is read before the clock is taken, so that the other nodes need not wait for it.
        if (database.mayHaveCommitted()) {
            load(memory);
        }
        seen = database.transact(connection -> {
            // Following the time of day, stamps keep rising even in a database that has been put back to a backup.
            Sql.update(
                    connection,
                    "UPDATE mayday_clock SET stamp = GREATEST(stamp + 1, ?)",
                    Math.max(now * 1000, seen + 1));
            read(connection, memory);
            long stamp = clock(connection);
            write(connection, memory.send(), stamp);
            if (now - purged >= PURGE_MILLIS && purge(connection, now) < PURGED_AT_ONCE) {
                purged = now;
            }
            return stamp;
        });
        memory.written();
    }

    private static long clock(Connection connection) throws SQLException {
        return Sql.select(connection, row -> row.getLong(1), "SELECT stamp FROM mayday_clock")
                .get(0);
    }

    /** Returns the latest stamp that has now been seen. */
    private long read(Connection connection, Records memory) throws SQLException {
        long latest = seen;
        // The order makes PostgreSQL use its index, whatever its statistics say.
        String sql = "SELECT name, content, expiry, stamp FROM mayday_record WHERE stamp > ? ORDER BY stamp";
        try (PreparedStatement query = connection.prepareStatement(sql)) {
            query.setLong(1, seen);
            query.setFetchSize(FETCHED_AT_ONCE);
            try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) {
                    memory.arrived(rows.getString(1), new StoredRecord(rows.getBytes(2), rows.getLong(3)));
                    latest = rows.getLong(4);
                }
            }
        }
        return latest;
    }

    private static void write(Connection connection, Map<String, StoredRecord> changes, long stamp)
            throws SQLException {
        String sql = "INSERT INTO mayday_record VALUES (?, ?, ?, ?, ?) ON CONFLICT (name) DO UPDATE SET"
                + " content = EXCLUDED.content, expiry = EXCLUDED.expiry, stamp = EXCLUDED.stamp,"
                + " latest_expiry = GREATEST(mayday_record.latest_expiry, EXCLUDED.expiry)";
        try (PreparedStatement upsert = connection.prepareStatement(sql)) {
            for (Map.Entry<String, StoredRecord> change : changes.entrySet()) {
                StoredRecord record = change.getValue();
                Sql.bind(upsert, change.getKey(), record.content(), record.expiry(), stamp, record.expiry());
                upsert.addBatch();
            }
            upsert.executeBatch();
        }
    }

    private static int purge(Connection connection, long now) throws SQLException {
        String sql =
                "DELETE FROM mayday_record WHERE name IN (SELECT name FROM mayday_record WHERE latest_expiry < ? LIMIT ?)";
        return Sql.update(connection, sql, now - GRACE_MILLIS, PURGED_AT_ONCE);
    }
}

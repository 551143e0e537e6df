package org.mayday.ra.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.mayday.ra.store.jdbc.Sql;
import org.mayday.settings.StoreUrl;

/** The records of a node that has its H2 database to itself. */
final class OwnRecordTable extends RecordTable {

    private static final long COMPACTION_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final H2Compaction compaction = new H2Compaction();
    private long compacted = System.nanoTime();

    OwnRecordTable(StoreUrl url) {
        super(url);
    }

    @Override
    boolean isShared() {
        return false;
    }

    @Override
    void load(Records memory) {
        database.transact(connection -> {
            // H2 would otherwise gather the whole table before it gives the first row.
            Sql.execute(connection, "SET LAZY_QUERY_EXECUTION TRUE");
            try (Statement sql = connection.createStatement();
                    ResultSet rows = sql.executeQuery("SELECT name, content, expiry FROM mayday_record")) {
                while (rows.next()) {
                    memory.arrived(rows.getString(1), new StoredRecord(rows.getBytes(2), rows.getLong(3)));
                }
            }
            return memory;
        });
    }

    @Override
    void exchange(Records memory) {
        if (memory.hasUnwritten()) {
            database.transact(connection -> write(connection, memory.send()));
            memory.written();
        }
        if (System.nanoTime() - compacted > COMPACTION_NANOS) {
            database.transact(compaction::step);
            compacted = System.nanoTime();
        }
    }

    private static int[] write(Connection connection, Map<String, StoredRecord> changes) throws SQLException {
        long now = System.currentTimeMillis();
        try (PreparedStatement delete = connection.prepareStatement("DELETE FROM mayday_record WHERE name = ?");
                PreparedStatement merge = connection.prepareStatement("MERGE INTO mayday_record VALUES (?, ?, ?)")) {
            for (Map.Entry<String, StoredRecord> change : changes.entrySet()) {
                StoredRecord record = change.getValue();
                if (record.hasExpired(now)) {
                    Sql.bind(delete, change.getKey());
                    delete.addBatch();
                } else {
                    Sql.bind(merge, change.getKey(), record.content(), record.expiry());
                    merge.addBatch();
                }
            }
            delete.executeBatch();
            return merge.executeBatch();
        }
    }
}

package org.mayday.ra.store;

import java.security.SecureRandom;
import java.sql.Connection;
import java.sql.SQLException;
import org.mayday.ra.store.jdbc.Database;
import org.mayday.ra.store.jdbc.Sql;
import org.mayday.settings.SecretKeys;
import org.mayday.settings.StoreUrl;

/** The records in the database. One thread uses it at a time. Each method may throw {@link Database.UnavailableException}. */
abstract class RecordTable implements AutoCloseable {
    static final int FETCHED_AT_ONCE = 2000;

    private static final int KEY_OCTETS = 32;

    final Database database;

    RecordTable(StoreUrl url) {
        database = new Database(url);
    }

    static RecordTable at(StoreUrl url) {
        return url.isShared() ? new SharedRecordTable(url) : new OwnRecordTable(url);
    }

    /** Makes one if the store has none. Of nodes that start at once, the first wins. */
    byte[] signingKey(SecretKeys keys) {
        byte[] fresh = new byte[KEY_OCTETS];
        new SecureRandom().nextBytes(fresh);
        String sql = "INSERT INTO mayday_store SELECT 1, 1, ? WHERE NOT EXISTS (SELECT 1 FROM mayday_store)";
        byte[] stored = database.transact(connection -> {
            Sql.update(connection, sql + (isShared() ? " ON CONFLICT DO NOTHING" : ""), keys.seal(fresh));
            return signingKey(connection);
        });
        return keys.open(stored);
    }

    private static byte[] signingKey(Connection connection) throws SQLException {
        return Sql.select(connection, row -> row.getBytes(1), "SELECT signing_key FROM mayday_store")
                .get(0);
    }

    /** Whether other nodes write to it. */
    abstract boolean isShared();

    /** Gives memory every record. */
    abstract void load(Records memory);

    /** Gives memory what other nodes have written and takes some of its changes, in one transaction. */
    abstract void exchange(Records memory);

    @Override
    public void close() {
        database.close();
    }
}

package org.mayday.ra.store;

import java.security.SecureRandom;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.mayday.ra.store.jdbc.Database;
import org.mayday.ra.store.jdbc.Sql;
import org.mayday.settings.StoreUrl;

/** The records in the database. One thread uses it at a time. Each method may throw {@link Database.UnavailableException}. */
abstract class RecordTable implements AutoCloseable {
    static final int FETCHED_AT_ONCE = 2000;

    private static final int FORMAT = 1;
    private static final int KEY_OCTETS = 32;

    final Database database;

    RecordTable(StoreUrl url, String... schema) {
        database = new Database(url, connection -> prepare(connection, schema));
    }

    static RecordTable at(StoreUrl url) {
        return url.isShared() ? new SharedRecordTable(url) : new OwnRecordTable(url);
    }

    /** Creates the tables and the signing key if they are missing. */
    private static byte[] prepare(Connection connection, String... schema) throws SQLException {
        Sql.execute(
                connection,
                "CREATE TABLE IF NOT EXISTS mayday_store (id INT PRIMARY KEY, format INT, signing_key BYTEA)");
        List<Integer> formats = Sql.select(connection, row -> row.getInt(1), "SELECT format FROM mayday_store");
        if (!formats.isEmpty() && formats.get(0) != FORMAT) {
            throw new SQLException("the store has format " + formats.get(0) + ", and this release reads " + FORMAT
                    + "; run the release that wrote it");
        }
        for (String statement : schema) {
            Sql.execute(connection, statement);
        }
        if (formats.isEmpty()) {
            byte[] key = new byte[KEY_OCTETS];
            new SecureRandom().nextBytes(key);
            Sql.update(connection, "INSERT INTO mayday_store VALUES (1, ?, ?)", FORMAT, key);
        }
        return signingKey(connection);
    }

    byte[] signingKey() {
        return database.transact(RecordTable::signingKey);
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

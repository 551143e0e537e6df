package org.mayday.ra.store;

import java.security.SecureRandom;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** The store's tables. One thread uses it at a time. It connects again after any failure. */
final class RecordDatabase implements AutoCloseable {
    private static final int FORMAT = 1;
    private static final int KEY_OCTETS = 32;

    private final String url;
    private @Nullable Connection connection;

    RecordDatabase(String url) {
        this.url = url;
    }

    /** Creates the tables and the signing key if they are missing, and returns the key. */
    byte[] open() throws SQLException {
        Connection database = connection();
        try (Statement sql = database.createStatement()) {
            sql.execute("CREATE TABLE IF NOT EXISTS mayday_store (id INT PRIMARY KEY, format INT, signing_key BYTEA)");
            try (ResultSet row = sql.executeQuery("SELECT format, signing_key FROM mayday_store")) {
                if (row.next()) {
                    checkFormat(row.getInt(1));
                    return row.getBytes(2);
                }
            }
            sql.execute("CREATE TABLE IF NOT EXISTS mayday_record"
                    + " (name VARCHAR PRIMARY KEY, content BYTEA NOT NULL, expiry BIGINT NOT NULL)");
        }
        byte[] key = new byte[KEY_OCTETS];
        new SecureRandom().nextBytes(key);
        try (PreparedStatement insert = database.prepareStatement("INSERT INTO mayday_store VALUES (1, ?, ?)")) {
            insert.setInt(1, FORMAT);
            insert.setBytes(2, key);
            insert.executeUpdate();
        }
        database.commit();
        return key;
    }

    private static void checkFormat(int found) {
        if (found != FORMAT) {
            throw new IllegalStateException("store.url: the store has format " + found + ", and this release reads "
                    + FORMAT + "; run the release that wrote it");
        }
    }

    Map<String, StoredRecord> load() throws SQLException {
        Map<String, StoredRecord> records = new HashMap<>();
        try (Statement sql = connection().createStatement();
                ResultSet rows = sql.executeQuery("SELECT name, content, expiry FROM mayday_record")) {
            while (rows.next()) {
                records.put(rows.getString(1), new StoredRecord(rows.getBytes(2), rows.getLong(3)));
            }
        }
        connection().commit();
        return records;
    }

    /** Writes all the changes in one transaction. */
    void write(Map<String, StoredRecord> changes, long now) throws SQLException {
        Connection database = connection();
        try (PreparedStatement delete = database.prepareStatement("DELETE FROM mayday_record WHERE name = ?");
                PreparedStatement insert = database.prepareStatement("INSERT INTO mayday_record VALUES (?, ?, ?)")) {
            for (Map.Entry<String, StoredRecord> change : changes.entrySet()) {
                delete.setString(1, change.getKey());
                delete.addBatch();
                if (!change.getValue().hasExpired(now)) {
                    insert.setString(1, change.getKey());
                    insert.setBytes(2, change.getValue().content());
                    insert.setLong(3, change.getValue().expiry());
                    insert.addBatch();
                }
            }
            delete.executeBatch();
            insert.executeBatch();
            database.commit();
        } catch (SQLException e) {
            close();
            throw e;
        }
    }

    private Connection connection() throws SQLException {
        Connection open = connection;
        if (open == null) {
            open = connect(url);
            connection = open;
        }
        return open;
    }

    @Override
    public void close() throws SQLException {
        Connection open = connection;
        connection = null;
        if (open != null) {
            open.close();
        }
    }

    /** The cause without the JDBC URL, which may hold a password. */
    String describe(SQLException failure) {
        return String.valueOf(failure.getMessage()).replace(url, "store.url").split("\n", 2)[0];
    }

    static Connection connect(String url) throws SQLException {
        // DriverManager would only find a driver that the server's class loader knows.
        Driver driver = new org.h2.Driver();
        if (!driver.acceptsURL(url)) {
            throw new SQLException("only jdbc:h2: URLs are supported");
        }
        Connection open = driver.connect(url, new Properties());
        open.setAutoCommit(false);
        return open;
    }
}

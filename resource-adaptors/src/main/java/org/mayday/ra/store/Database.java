package org.mayday.ra.store;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;

/** One connection to the node's database, for one part's tables. It connects on first use, and again after any failure. */
public final class Database implements AutoCloseable {
    /** Two sessions that create one table at once may both fail. */
    private static final Object SCHEMA = new Object();

    private final String url;
    private final String part;
    private final int format;
    private final String[] schema;
    private @Nullable Connection connection;
    private boolean failedLast;

    /** What is done in one transaction. */
    public interface Work<T> {
        T in(Connection connection) throws SQLException;
    }

    /** The database cannot be used. The message never holds the JDBC URL, which may hold a password. */
    public static final class UnavailableException extends RuntimeException {
        private static final long serialVersionUID = 1;

        UnavailableException(String cause) {
            super("the database failed: " + cause);
        }
    }

    public Database(String url, String part, int format, String... schema) {
        this.url = url;
        this.part = part;
        this.format = format;
        this.schema = schema.clone();
    }

    public synchronized <T> T transact(Work<T> work) {
        boolean done = false;
        try {
            Connection open = connection();
            T result = work.in(open);
            open.commit();
            done = true;
            return result;
        } catch (SQLException failure) {
            throw new UnavailableException(String.valueOf(failure.getMessage())
                    .replace(url, "store.url")
                    .split("\n", 2)[0]);
        } finally {
            failedLast = !done;
            if (!done) {
                close();
            }
        }
    }

    /** Whether the transaction before this one failed, which leaves open what became of it. */
    public synchronized boolean mayHaveCommitted() {
        return failedLast;
    }

    private Connection connection() throws SQLException {
        Connection open = connection;
        if (open == null) {
            open = RecordDatabase.connect(url);
            connection = open;
            synchronized (SCHEMA) {
                prepare(open);
            }
        }
        return open;
    }

    private void prepare(Connection open) throws SQLException {
        try (Statement sql = open.createStatement()) {
            sql.execute("CREATE TABLE IF NOT EXISTS mayday_format (part VARCHAR PRIMARY KEY, format INT NOT NULL)");
            String own = " FROM mayday_format WHERE part = '" + part + "'";
            sql.execute("INSERT INTO mayday_format SELECT '" + part + "', " + format + " WHERE NOT EXISTS (SELECT 1"
                    + own + ")");
            try (ResultSet row = sql.executeQuery("SELECT format" + own)) {
                if (row.next() && row.getInt(1) != format) {
                    throw new SQLException("the " + part + " are stored in format " + row.getInt(1)
                            + ", and this release reads " + format);
                }
            }
            for (String statement : schema) {
                sql.execute(statement);
            }
        }
        open.commit();
    }

    @Override
    public synchronized void close() {
        Connection open = connection;
        connection = null;
        try {
            if (open != null) {
                open.close();
            }
        } catch (SQLException alreadyBroken) {
            failedLast = true;
        }
    }
}

package org.mayday.container.profile;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicLong;
import org.h2.api.ErrorCode;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;

/** The connection to the profiles' database. After a failure it is made anew. One thread uses it at a time. */
final class StoreConnection implements AutoCloseable {

    /** Held while connecting to H2, which may meet a file that has failed. Components hold the same. */
    private static final Object H2_OPENING = JdbcConnection.class;

    private final String url;
    private final Properties properties;

    private @Nullable Connection connection;

    interface Work {
        void run() throws SQLException;
    }

    interface RowReader {
        void read(ResultSet row) throws SQLException;
    }

    StoreConnection(String url, Properties properties) {
        this.url = url;
        this.properties = properties;
    }

    /** PostgreSQL may have other nodes as its clients. H2 has none. */
    boolean isShared() {
        return url.startsWith("jdbc:postgresql:");
    }

    void atomically(Work work) throws SQLException {
        boolean done = false;
        try {
            if (connection == null || hasLostItsFile()) {
                reconnect();
            }
            work.run();
            open().commit();
            done = true;
        } finally {
            if (!done) {
                close();
            }
        }
    }

    /** The same, and on disk when it returns. */
    void durably(Work work) throws SQLException {
        atomically(work);
        if (!isShared()) {
            // H2 would otherwise write a commit to disk some time later.
            atomically(() -> update("CHECKPOINT SYNC"));
        }
    }

    /**
     * A failed write by any of its users closes H2's file. A statement on this connection would then make H2 forget the
     * database by its name, even if the file has been opened anew, and it would stay locked against this JVM.
     */
    private boolean hasLostItsFile() {
        return connection instanceof JdbcConnection h2
                && h2.getSession() instanceof SessionLocal session
                && (session.isClosed()
                        || session.getDatabase().getStore().getMvStore().isClosed());
    }

    private void reconnect() throws SQLException {
        if (isShared()) {
            connect();
            return;
        }
        synchronized (H2_OPENING) {
            try {
                connect();
            } catch (SQLException failure) {
                if (failure.getErrorCode() != ErrorCode.DATABASE_IS_CLOSED) {
                    throw failure;
                }
                // Meeting it has made H2 let go of it.
                connect();
            }
        }
    }

    private void connect() throws SQLException {
        close();
        connection = DriverManager.getConnection(url, properties);
        connection.setAutoCommit(false);
        if (isShared()) {
            // A node that hangs in a commit must not keep the others from theirs.
            update("SET idle_in_transaction_session_timeout = '60s'; SET statement_timeout = '9s';"
                    + " SET tcp_keepalives_idle = 5; SET tcp_keepalives_interval = 2; SET tcp_keepalives_count = 3");

        } else {
            // H2 would otherwise gather a whole table, in a temporary file, before it gives the first row.
            update("SET LAZY_QUERY_EXECUTION TRUE");
            dropDeadChunks();
        }
        new ProfileSchema(open()).update(url, properties, isShared());
    }

    /**
     * After a crash H2 2.2 reuses the space of dead chunks, and still lists them. If the file is then closed before they
     * have expired, it cannot be opened again ("Double mark").
     */
    private void dropDeadChunks() throws SQLException {
        if (!(connection instanceof JdbcConnection h2
                && h2.getSession() instanceof SessionLocal session
                && session.getDatabase().isPersistent())) {
            return;
        }
        MVStore store = session.getDatabase().getStore().getMvStore();
        try {
            store.executeFilestoreOperation(() -> {
                int retention = store.getRetentionTime();
                store.sync();
                store.setRetentionTime(0);
                store.getFileStore().dropUnusedChunks();
                store.setRetentionTime(retention);
            });
            store.commit();
        } catch (MVStoreException failure) {
            throw new SQLException("Its file cannot be written", failure);
        }
    }

    void update(String sql, Object... parameters) throws SQLException {
        try (PreparedStatement statement = prepare(sql, parameters)) {
            statement.execute();
        }
    }

    void query(RowReader reader, String sql, Object... parameters) throws SQLException {
        try (PreparedStatement query = prepare(sql, parameters)) {
            query.setFetchSize(ProfileRows.BATCH);
            try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) {
                    reader.read(rows);
                }
            }
        }
    }

    long number(String sql) throws SQLException {
        AtomicLong number = new AtomicLong();
        query(row -> number.set(row.getLong(1)), sql);
        return number.get();
    }

    PreparedStatement prepare(String sql, Object... parameters) throws SQLException {
        PreparedStatement statement = open().prepareStatement(sql);
        for (int i = 0; i < parameters.length; i++) {
            statement.setObject(i + 1, parameters[i]);
        }
        return statement;
    }

    private Connection open() {
        return Objects.requireNonNull(connection, "no transaction is open");
    }

    @Override
    public void close() {
        Connection open = connection;
        connection = null;
        try {
            if (open != null) {
                open.close();
            }
        } catch (SQLException alreadyBroken) {
            // The failure that broke it has been reported, and the database rolls back by itself.
        }
    }
}

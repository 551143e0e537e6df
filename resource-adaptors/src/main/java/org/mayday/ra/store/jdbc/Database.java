package org.mayday.ra.store.jdbc;

import java.io.IOException;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.concurrent.TimeUnit;
import org.h2.api.ErrorCode;
import org.jspecify.annotations.Nullable;
import org.mayday.settings.StoreUrl;

/**
 * One connection to the node's database, for one part's tables. It connects on first use, and again after any failure.
 * On PostgreSQL every wait has a limit.
 */
public final class Database implements AutoCloseable {

    private static final int CHECK_SECONDS = 2;
    private static final long PAUSE_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final StoreUrl url;

    private @Nullable Connection connection;
    private @Nullable String slowFailure;
    private boolean failedLast;
    private long lastUsed;

    /** What is done in one transaction. */
    public interface Work<T> {
        T in(Connection connection) throws SQLException;
    }

    /** The database cannot be used. */
    public static final class UnavailableException extends RuntimeException {
        private static final long serialVersionUID = 1;

        UnavailableException(String cause) {
            super("the database failed: " + cause);
        }
    }

    public Database(StoreUrl url) {
        this.url = url;
    }

    public synchronized <T> T transact(Work<T> work) {
        long start = System.nanoTime();
        boolean paused = start - lastUsed > PAUSE_NANOS;
        // Callers that were queued behind a time-out fail at once.
        if (slowFailure != null && !paused) {
            throw new UnavailableException(slowFailure);
        }
        slowFailure = null;
        boolean done = false;
        try {
            Connection open = connection(paused);
            T result = work.in(open);
            open.commit();
            done = true;
            return result;
        } catch (SQLException failure) {
            String cause = describe(failure);
            slowFailure = System.nanoTime() - start > PAUSE_NANOS ? cause : null;
            throw new UnavailableException(cause);
        } finally {
            failedLast = !done;
            if (!done) {
                close();
            }
            lastUsed = System.nanoTime();
        }
    }

    /** Writes an H2 file anew, which leaves nothing of what was deleted. The other connections to it are made again. */
    public synchronized void rewriteFile() {
        synchronized (H2File.OPENING) {
            try {
                if (!url.isShared()) {
                    Sql.execute(connection(true), "SHUTDOWN COMPACT");
                }
            } catch (SQLException failure) {
                throw new UnavailableException(describe(failure));
            } finally {
                close();
            }
        }
    }

    /** Further lines repeat the statement, with its values. */
    private static String describe(SQLException failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String cause = String.valueOf(failure.getMessage()).split("\n|; SQL statement|: \"org.h2", 2)[0];
        return root instanceof IOException ? cause + " (" + root.getMessage() + ")" : cause;
    }

    /** Whether the transaction before this one failed, which leaves open what became of it. */
    public synchronized boolean mayHaveCommitted() {
        return failedLast;
    }

    private Connection connection(boolean paused) throws SQLException {
        Connection open = connection;
        if (open != null && isUsable(open, paused)) {
            return open;
        }
        close();
        // DriverManager would only find a driver that the server's class loader knows.
        if (url.isShared()) {
            open = connect(new org.postgresql.Driver());
            preparePostgresql(open);
            return open;
        }
        synchronized (H2File.OPENING) {
            try {
                return connectToH2();
            } catch (SQLException failure) {
                if (failure.getErrorCode() != ErrorCode.DATABASE_IS_CLOSED) {
                    throw failure;
                }
                // H2 lets go of a file that has failed only when a statement meets it, as this one has.
                close();
                return connectToH2();
            }
        }
    }

    private boolean isUsable(Connection open, boolean paused) throws SQLException {
        return url.isShared() ? !paused || open.isValid(CHECK_SECONDS) : !H2File.hasFailed(open);
    }

    private Connection connect(Driver driver) throws SQLException {
        Connection open = driver.connect(url.address(), url.properties());
        if (open == null) {
            throw new SQLException("its driver cannot read store.url");
        }
        connection = open;
        open.setAutoCommit(false);
        return open;
    }

    private void preparePostgresql(Connection open) throws SQLException {
        // A node that hangs must not keep the others from their locks, nor leave sessions behind.
        Sql.execute(
                open,
                "SET idle_in_transaction_session_timeout = '5s'; SET statement_timeout = '9s';"
                        + " SET tcp_keepalives_idle = 5; SET tcp_keepalives_interval = 2; SET tcp_keepalives_count = 3");
        String encoding = Sql.select(open, row -> row.getString(1), "SHOW server_encoding")
                .get(0);
        if (!encoding.equals("UTF8") && !encoding.equals("SQL_ASCII")) {
            throw new SQLException("its encoding is " + encoding + ", and must be UTF8");
        }
        new StoreSchema(url).update(open);

        open.commit();
    }

    private Connection connectToH2() throws SQLException {
        Connection open = connect(new org.h2.Driver());
        // H2 would otherwise acknowledge a commit up to half a second before it writes it.
        Sql.execute(open, "SET WRITE_DELAY 0");
        H2File.dropDeadChunks(open);
        new StoreSchema(url).update(open);

        open.commit();
        return open;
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

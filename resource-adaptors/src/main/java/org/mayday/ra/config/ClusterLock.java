package org.mayday.ra.config;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.mayday.ra.store.jdbc.Database;
import org.mayday.ra.store.jdbc.Sql;
import org.mayday.settings.StoreUrl;

/** Lets one node at a time change the tables of a shared database. */
final class ClusterLock implements AutoCloseable {

    private final Database database;
    private final boolean shared;

    ClusterLock(StoreUrl url) {
        database = new Database(url);
        shared = url.isShared();
    }

    /** Does the work under a PostgreSQL advisory lock. The lock ends with the connection, so a node that dies releases it. */
    <T> T withLock(Duration patience, Supplier<T> work) {
        if (!shared) {
            return work.get();
        }
        long start = System.nanoTime();
        while (!database.transact(ClusterLock::tryLock)) {
            if (System.nanoTime() - start > patience.toNanos()) {
                throw new ConfigBusyException("another node is changing the tables; try again when it has finished");
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
        try {
            return work.get();
        } finally {
            database.close();
        }
    }

    private static boolean tryLock(Connection connection) throws SQLException {
        // Far longer than the largest import, and it releases the lock of a node that hangs.
        Sql.execute(connection, "SET idle_session_timeout = '10min'");
        return Sql.select(
                        connection,
                        row -> row.getBoolean(1),
                        "SELECT pg_try_advisory_lock(CAST('mayday_format' AS regclass)::int, 1)")
                .get(0);
    }

    @Override
    public void close() {
        database.close();
    }
}

package org.mayday.ra.store.jdbc;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import org.h2.engine.Session;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;

/**
 * The file behind an H2 connection. A failed write closes it for all connections. A statement on any of them then makes
 * H2 forget the database by its name, even if the file has been opened anew, and it stays locked against this JVM.
 */
public final class H2File {
    /** Held while connecting, which may meet the closed file too. The embedded container holds the same. */
    static final Object OPENING = JdbcConnection.class;

    private H2File() {}

    /** Empty if H2 runs in another process. */
    public static Optional<MVStore> of(Connection connection) throws SQLException {
        Session session = connection.unwrap(JdbcConnection.class).getSession();
        return session instanceof SessionLocal
                ? Optional.of(((SessionLocal) session).getDatabase().getStore().getMvStore())
                : Optional.empty();
    }

    /**
     * After a crash H2 2.2 reuses the space of dead chunks, and still lists them. If the file is then closed before they
     * have expired, it cannot be opened again ("Double mark"). The embedded container does the same as this.
     */
    static void dropDeadChunks(Connection connection) throws SQLException {
        MVStore store =
                of(connection).filter(open -> open.getFileStore() != null).orElse(null);
        if (store == null) {
            return;
        }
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
            throw new SQLException("its file cannot be written", failure);
        }
    }

    /** {@link Connection#isValid} does not tell. */
    static boolean hasFailed(Connection connection) throws SQLException {
        return connection.isClosed() || of(connection).filter(MVStore::isClosed).isPresent();
    }
}

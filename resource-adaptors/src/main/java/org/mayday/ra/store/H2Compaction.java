package org.mayday.ra.store;

import java.sql.Connection;
import java.sql.SQLException;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.mvstore.RandomAccessStore;
import org.mayday.ra.store.jdbc.H2File;

/**
 * Keeps an H2 file small. H2 appends each commit as a chunk, and one page that is still in use keeps all of it. The thread
 * that tidies up is off while commits are written at once, and SQL has no word for its work.
 */
final class H2Compaction {
    /** Pages in use as a part of the chunks, and chunks as a part of the file. Together they keep it below 2.2 times. */
    private static final int LEAST_CHUNK_PERCENT = 60;

    private static final int LEAST_FILE_PERCENT = 75;

    /** A smaller file is left alone, or an idle node would rewrite its few pages for ever. */
    private static final long SMALL_OCTETS = 4 << 20;

    private static final int OCTETS_AT_ONCE = 4 << 20;

    /** How long H2 leaves old data alone, for a loss of power. Its 45 s allow for a file that nobody syncs. */
    private static final int RETENTION_MILLIS = 2000;

    private long syncedVersion;

    /** A bounded piece of the work, for about once a second. */
    boolean step(Connection connection) throws SQLException {
        MVStore store = H2File.of(connection).orElse(null);
        if (store == null) {
            return false;
        }
        try {
            if (store.getCurrentVersion() != syncedVersion) {
                syncedVersion = store.getCurrentVersion();
                store.sync();
                store.setRetentionTime(RETENTION_MILLIS);
            }
            FileStore<?> file = store.getFileStore();
            if (file instanceof RandomAccessStore && file.size() > SMALL_OCTETS) {
                shrink(store, (RandomAccessStore) file);
            }
            return true;
        } catch (MVStoreException failure) {
            throw new SQLException("its file cannot be written", failure);
        }
    }

    private static void shrink(MVStore store, RandomAccessStore file) {
        if (store.compact(LEAST_CHUNK_PERCENT, OCTETS_AT_ONCE)) {
            store.commit();
        }
        file.compactMoveChunks(LEAST_FILE_PERCENT, 4L * OCTETS_AT_ONCE, store);
    }
}

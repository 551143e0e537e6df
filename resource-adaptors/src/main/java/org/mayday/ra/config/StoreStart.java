package org.mayday.ra.config;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.mayday.profiles.table.Rows;
import org.mayday.ra.store.backup.TablePieces;
import org.mayday.ra.store.jdbc.Database;
import org.mayday.ra.store.jdbc.Markers;
import org.mayday.ra.store.jdbc.Sql;
import org.mayday.settings.SecretKeys;
import org.mayday.settings.StoreUrl;

/** What a restore or a change of key has left for the node's start to do. It runs in the node's turn. */
final class StoreStart implements AutoCloseable {

    private final SecretKeys keys;
    private final Database database;

    StoreStart(StoreUrl url, SecretKeys keys) {

        this.keys = keys;
        database = new Database(url);
    }

    /** Throws with one line if the store cannot be used. The signing key shows whether the key file fits. */
    void check() {
        if (database.transact(connection -> Markers.has(connection, Markers.RESTORING))) {
            throw new IllegalStateException("the store holds only a part of a backup; run mayday restore again");
        }
        signingKeys().forEach(keys::open);
    }

    private List<byte[]> signingKeys() {
        return database.transact(
                connection -> Sql.select(connection, row -> row.getBytes(1), "SELECT signing_key FROM mayday_store"));
    }

    List<Rows<?>> restoredTables() {
        String sql = "SELECT content FROM mayday_restored ORDER BY piece";
        return TablePieces.read(
                database.transact(connection -> Sql.select(connection, row -> row.getBytes(1), sql)), keys);
    }

    void forgetRestoredTables() {
        database.transact(connection -> Sql.update(connection, "DELETE FROM mayday_restored"));
    }

    /** Stores every secret under the first key. Returns whether any was not. */
    boolean reseal(BooleanSupplier tables, ChangeLog log) {
        // The key comes first, so that a node without the key file stops at it.
        for (byte[] stored : signingKeys()) {
            if (!keys.isCurrent(stored)) {
                database.transact(connection -> Markers.set(connection, Markers.RESEALING)
                        + Sql.update(
                                connection, "UPDATE mayday_store SET signing_key = ?", keys.seal(keys.open(stored))));
            }
        }
        boolean inTables = tables.getAsBoolean();
        boolean inLog = log.reseal();
        boolean any = inTables || inLog || database.transact(connection -> Markers.has(connection, Markers.RESEALING));
        if (any) {
            database.rewriteFile();
            database.transact(connection -> Markers.clear(connection, Markers.RESEALING));
        }
        return any;
    }

    @Override
    public void close() {
        database.close();
    }
}

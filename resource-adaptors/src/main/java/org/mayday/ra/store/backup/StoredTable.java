package org.mayday.ra.store.backup;

import java.util.Locale;

/** The store's tables that a backup holds. One that a migration adds belongs here, unless it can be rebuilt. */
enum StoredTable {
    STORE("id, format, signing_key"),
    RESTORED("piece, content"),
    CHANGE("id, made, confirmed, summary"),
    UNDO("id, piece, content"),
    RECORD("name, content, expiry"),
    MISSED("id, call_id, content, followed, followed_by, note"),
    NOTICE("id, receiver, node, made, content"),
    CALL("id, call_id, numbers, imei, content, end_millis, end_cause");

    final String columns;

    StoredTable(String columns) {
        this.columns = columns;
    }

    int width() {
        return columns.split(",", -1).length;
    }

    @Override
    public String toString() {
        return "mayday_" + name().toLowerCase(Locale.ROOT);
    }
}

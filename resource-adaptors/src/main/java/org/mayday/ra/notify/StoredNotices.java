package org.mayday.ra.notify;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.AbstractMap.SimpleEntry;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.Role;
import org.mayday.ra.store.jdbc.Database;
import org.mayday.ra.store.jdbc.Sql;
import org.mayday.settings.NodeSettings;

/**
 * Keeps the notices that wait in the database, behind their sending: one that is delivered at once is never written, and a
 * database that is away delays none.
 */
final class StoredNotices implements AutoCloseable {
    private static final long YOUNG_MILLIS = 100;

    private final Database database;
    private final String node;

    /** By id and receiver. */
    private final Map<List<String>, EventNotice> unwritten = new LinkedHashMap<>();

    private final Set<List<String>> undeleted = new HashSet<>();

    /** A node of several is known by its addresses. */
    StoredNotices(NodeSettings settings) {
        database = new Database(settings.storeUrl());
        node = settings.storeUrl().isShared()
                ? Stream.of(Role.values())
                        .flatMap(role -> settings.listen(role).stream())
                        .map(IpLiteral::withPort)
                        .collect(Collectors.joining(" "))
                : "";
    }

    /** This node's notices with their receivers, the oldest first. It takes over those of a restored H2 store, and on H2 all. */
    List<Map.Entry<String, EventNotice>> load() {
        return database.transact(connection -> {
            Sql.update(
                    connection,
                    "DELETE FROM mayday_notice WHERE made < ?",
                    System.currentTimeMillis() - Outbox.KEPT_MILLIS);
            Sql.update(connection, "UPDATE mayday_notice SET node = ? WHERE node = '' OR ?", node, node.isEmpty());
            return Sql.select(
                    connection,
                    row -> new SimpleEntry<>(
                            row.getString(1), new EventNotice(row.getString(2), row.getLong(3), "", row.getString(4))),
                    "SELECT receiver, id, made, content FROM mayday_notice WHERE node = ? ORDER BY made",
                    node);
        });
    }

    synchronized void add(String receiver, EventNotice notice) {
        unwritten.put(Arrays.asList(notice.id, receiver), notice);
    }

    synchronized void remove(String receiver, EventNotice notice) {
        List<String> key = Arrays.asList(notice.id, receiver);
        if (unwritten.remove(key) == null) {
            undeleted.add(key);
        }
    }

    /** Waits for the database. It leaves out the notices that are probably on their first way, unless told to write all. */
    void write(boolean all) {
        long youngest = all ? Long.MAX_VALUE : System.currentTimeMillis() - YOUNG_MILLIS;
        Map<List<String>, EventNotice> added = new HashMap<>();
        Set<List<String>> removed;
        synchronized (this) {
            unwritten.entrySet().stream()
                    .filter(each -> each.getValue().madeMillis <= youngest)
                    .forEach(each -> added.put(each.getKey(), each.getValue()));
            removed = new HashSet<>(undeleted);
        }
        if (!added.isEmpty() || !removed.isEmpty()) {
            database.transact(connection -> write(connection, added, removed));
            written(added.keySet(), removed);
        }
    }

    private synchronized void written(Set<List<String>> added, Set<List<String>> removed) {
        undeleted.removeAll(removed);
        for (List<String> key : added) {
            if (unwritten.remove(key) == null) {
                // It was delivered while it was being written.
                undeleted.add(key);
            }
        }
    }

    private int[] write(Connection connection, Map<List<String>, EventNotice> added, Set<List<String>> removed)
            throws SQLException {
        try (PreparedStatement delete =
                        connection.prepareStatement("DELETE FROM mayday_notice WHERE id = ? AND receiver = ?");
                PreparedStatement insert =
                        connection.prepareStatement("INSERT INTO mayday_notice VALUES (?, ?, ?, ?, ?)")) {
            // A commit whose answer was lost may have stored the added ones.
            for (List<String> key :
                    Stream.concat(removed.stream(), added.keySet().stream()).collect(Collectors.toList())) {
                Sql.bind(delete, key.toArray());
                delete.addBatch();
            }
            for (Map.Entry<List<String>, EventNotice> each : added.entrySet()) {
                Sql.bind(
                        insert,
                        each.getValue().id,
                        each.getKey().get(1),
                        node,
                        each.getValue().madeMillis,
                        each.getValue().json);
                insert.addBatch();
            }
            delete.executeBatch();
            return insert.executeBatch();
        }
    }

    @Override
    public void close() {
        database.close();
    }
}

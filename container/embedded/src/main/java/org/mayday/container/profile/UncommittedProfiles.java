package org.mayday.container.profile;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mayday.container.transaction.LocalTransaction;

/** The rows that one transaction has written. Nobody else sees them before the commit. */
final class UncommittedProfiles implements LocalTransaction.Participant {
    private final ProfileTables tables;
    /** A removed row maps to null. */
    private final Map<MemoryProfileTable, Map<String, @Nullable Object @Nullable []>> written = new LinkedHashMap<>();

    UncommittedProfiles(ProfileTables tables) {
        this.tables = tables;
    }

    @Nullable
    Object @Nullable [] read(MemoryProfileTable table, String name) {
        var own = written.get(table);
        return own != null && own.containsKey(name)
                ? own.get(name)
                : table.committed().get(name);
    }

    void write(MemoryProfileTable table, String name, @Nullable Object @Nullable [] row) {
        written.computeIfAbsent(table, key -> new LinkedHashMap<>()).put(name, row);
    }

    List<String> names(MemoryProfileTable table) {
        var own = written.getOrDefault(table, Map.of());
        List<String> names = new ArrayList<>();
        for (String name : table.committed().keySet()) {
            if (!own.containsKey(name)) {
                names.add(name);
            }
        }
        own.forEach((name, row) -> {
            if (row != null) {
                names.add(name);
            }
        });
        // Rows were loaded in about this order, and readers want it: both save much on a large table.
        Collections.sort(names);
        return names;
    }

    Set<String> tableNames() {
        return written.keySet().stream().map(table -> table.name).collect(Collectors.toSet());
    }

    @Override
    public void commit() throws SQLException {
        if (!written.isEmpty()) {
            tables.commit(this);
        }
    }

    /** Compares with what is committed now; a row that ends as it began is no change. */
    Map<MemoryProfileTable, List<StoredProfileChange>> changes() throws SQLException {
        Map<MemoryProfileTable, List<StoredProfileChange>> changes = new LinkedHashMap<>();
        for (var entry : written.entrySet()) {
            MemoryProfileTable table = entry.getKey();
            List<StoredProfileChange> list = new ArrayList<>();
            for (var row : entry.getValue().entrySet()) {
                StoredProfileChange change =
                        new StoredProfileChange(row.getKey(), table.committed().get(row.getKey()), row.getValue());
                if (!Arrays.deepEquals(change.before, change.after)) {
                    checkLengths(table, change);
                    list.add(change);
                }
            }
            changes.put(table, list);
        }
        return changes;
    }

    private static void checkLengths(MemoryProfileTable table, StoredProfileChange change) throws SQLException {
        boolean fits = ProfileAttribute.fits(change.name)
                && (change.after == null || Stream.of(change.after).allMatch(ProfileAttribute::fits));
        if (!fits) {
            throw new SQLException("The profile " + table.name + "/" + change.name
                    + " has a name or value of more than " + ProfileAttribute.MAX_LENGTH + " characters");
        }
    }
}

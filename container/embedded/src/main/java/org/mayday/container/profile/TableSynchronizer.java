package org.mayday.container.profile;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Keeps the tables in memory equal to those in the database, whichever node writes them. Callers hold the lock of
 * {@link ProfileTables}.
 */
final class TableSynchronizer implements AutoCloseable {
    private static final Set<String> WHOLE = Set.of(CommitJournal.WHOLE);

    private final ProfileTables memory;
    private final StoreConnection database;
    private final ProfileRows store;
    private final CommitJournal journal;

    /** The tables of a commit that failed, and may have been stored all the same. */
    private final Set<String> inDoubt = new HashSet<>();

    /** The number of the last commit that memory shows. */
    private long seen;

    /** A write, which returns the names that it has changed, by table. */
    private interface Writing {
        Map<String, List<String>> run() throws SQLException;
    }

    TableSynchronizer(String url, Properties properties, ProfileTables memory) throws SQLException {
        this.memory = memory;
        database = new StoreConnection(url, properties);
        store = new ProfileRows(database);
        journal = new CommitJournal(database);
        database.durably(() -> seen = isShared() ? journal.latest() : 0);
    }

    boolean isShared() {
        return database.isShared();
    }

    /** Loads the tables that were stored under the specification. */
    void load(ProfileSpec spec) throws SQLException {
        database.atomically(() -> {
            for (var stored : store.tables().entrySet()) {
                if (stored.getValue().equals(spec.id)) {
                    load(stored.getKey(), spec);
                }
            }
        });
    }

    private void load(String name, ProfileSpec spec) throws SQLException {
        MemoryProfileTable table = new MemoryProfileTable(name, spec, memory);
        store.read(table, WHOLE, table.committed()::put);
        memory.tables.put(name, table);
    }

    /** False if there is such a table. */
    boolean create(String name, ProfileSpec spec) throws SQLException {
        write(Set.of(name), () -> {
            if (memory.tables.containsKey(name)) {
                return Map.of();
            }
            store.createTable(name, spec.id);
            return Map.of(name, List.of(CommitJournal.WHOLE));
        });
        return memory.tables.putIfAbsent(name, new MemoryProfileTable(name, spec, memory)) == null;
    }

    void remove(MemoryProfileTable table) throws SQLException {
        write(Set.of(table.name), () -> {
            store.removeTable(table.name);
            return Map.of(table.name, List.of(CommitJournal.WHOLE));
        });
        memory.forget(table);
    }

    void commit(UncommittedProfiles workspace) throws SQLException {
        Map<MemoryProfileTable, List<StoredProfileChange>> changes = new LinkedHashMap<>();
        write(workspace.tableNames(), () -> {
            changes.putAll(workspace.changes());
            if (!memory.tables.values().containsAll(changes.keySet())) {
                throw new SQLException("A table was removed while it was being changed");
            }
            Map<String, List<String>> names = new HashMap<>();
            for (var entry : changes.entrySet()) {
                store.write(entry.getKey(), entry.getValue());
                names.put(
                        entry.getKey().name,
                        entry.getValue().stream().map(change -> change.name).toList());
            }
            return names;
        });
        changes.forEach(MemoryProfileTable::apply);
    }

    private void write(Set<String> tables, Writing writing) throws SQLException {
        // A backlog is read before the turn is taken, so that the other nodes need not wait for it.
        catchUp();
        if (!isShared()) {
            inDoubt.addAll(tables);
            database.durably(writing::run);
            inDoubt.clear();
            return;
        }
        database.durably(() -> {
            follow(journal.takeTurn());
            journal.record(seen + 1, writing.run());
        });
        seen++;
    }

    /** Brings in what other nodes have committed, or what became of a commit that failed. */
    void catchUp() throws SQLException {
        if (isShared()) {
            database.atomically(() -> {
                database.update("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ");
                follow(journal.latest());
            });
        } else if (!inDoubt.isEmpty()) {
            database.atomically(() -> read(whole(inDoubt)));
            inDoubt.clear();
        }
    }

    private void follow(long latest) throws SQLException {
        if (latest != seen) {
            Optional<Map<String, Set<String>>> names = journal.between(seen, latest);
            Set<String> all = new HashSet<>(memory.tables.keySet());
            all.addAll(store.tables().keySet());
            read(names.orElseGet(() -> whole(all)));
            seen = latest;
        }
    }

    private static Map<String, Set<String>> whole(Set<String> tables) {
        return tables.stream().collect(Collectors.toMap(name -> name, name -> WHOLE));
    }

    /** No table changes in memory before all have been read. */
    private void read(Map<String, Set<String>> namesByTable) throws SQLException {
        var stored = store.tables();
        Map<MemoryProfileTable, List<StoredProfileChange>> changes = new LinkedHashMap<>();
        for (var entry : namesByTable.entrySet()) {
            MemoryProfileTable table = memory.tables.get(entry.getKey());
            var id = stored.get(entry.getKey());
            if (table != null && table.spec.id.equals(id)) {
                changes.put(table, differences(table, entry.getValue()));
                continue;
            }
            if (table != null) {
                memory.forget(table);
            }
            ProfileSpec spec = id == null ? null : memory.specs.get(id);
            if (spec != null) {
                load(entry.getKey(), spec);
            }
        }
        changes.forEach(MemoryProfileTable::apply);
    }

    private List<StoredProfileChange> differences(MemoryProfileTable table, Set<String> names) throws SQLException {
        List<StoredProfileChange> changes = new ArrayList<>();
        Set<String> gone = new HashSet<>(
                names.contains(CommitJournal.WHOLE) ? table.committed().keySet() : names);
        store.read(table, names, (name, row) -> {
            gone.remove(name);
            var known = table.committed().get(name);
            if (!Arrays.deepEquals(known, row)) {
                changes.add(new StoredProfileChange(name, known, row));
            }
        });
        gone.retainAll(table.committed().keySet());
        gone.forEach(name ->
                changes.add(new StoredProfileChange(name, table.committed().get(name), null)));
        return changes;
    }

    @Override
    public void close() {
        database.close();
    }
}

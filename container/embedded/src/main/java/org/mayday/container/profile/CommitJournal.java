package org.mayday.container.profile;

import java.sql.SQLException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Which profiles each recent commit to a shared database has changed. Commits take turns and are numbered, so a node
 * finds what it has missed. Callers have a transaction open.
 */
final class CommitJournal {
    /** In place of a profile's name: the whole table, which may also be new or gone. */
    static final String WHOLE = "";

    private static final int MOST_NAMES = 5000;
    private static final int KEPT_COMMITS = 1000;

    private final StoreConnection database;

    CommitJournal(StoreConnection database) {
        this.database = database;
    }

    long latest() throws SQLException {
        return database.number("SELECT latest FROM slee_commit");
    }

    /** Waits for the other nodes' commits, and keeps further ones out. Returns the number of the last. */
    long takeTurn() throws SQLException {
        return database.number("SELECT latest FROM slee_commit FOR UPDATE");
    }

    void record(long number, Map<String, List<String>> namesByTable) throws SQLException {
        database.update("UPDATE slee_commit SET latest = ?", number);
        database.update("DELETE FROM slee_journal WHERE number <= ?", number - KEPT_COMMITS);
        for (var table : namesByTable.entrySet()) {
            List<String> names = table.getValue().size() > MOST_NAMES ? List.of(WHOLE) : table.getValue();
            database.update(
                    "INSERT INTO slee_journal SELECT ?, ?, UNNEST(?)",
                    number,
                    table.getKey(),
                    names.toArray(String[]::new));
        }
    }

    /** The changed names by table; empty if the journal cannot tell, as after a long absence or a restored backup. */
    Optional<Map<String, Set<String>>> between(long seen, long latest) throws SQLException {
        if (latest < seen || latest - seen >= KEPT_COMMITS) {
            return Optional.empty();
        }
        Map<String, Set<String>> names = new LinkedHashMap<>();
        database.query(
                row -> names.computeIfAbsent(row.getString(1), table -> new HashSet<>())
                        .add(row.getString(2)),
                "SELECT table_name, name FROM slee_journal WHERE number > ? AND number <= ?",
                seen,
                latest);
        return Optional.of(names);
    }
}

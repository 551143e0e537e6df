package org.mayday.container.profile;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.slee.profile.ProfileSpecificationID;
import org.jspecify.annotations.Nullable;

/** Profile tables in a database. Callers have a transaction open. */
final class ProfileRows {
    static final int BATCH = 2000;

    private final StoreConnection database;

    ProfileRows(StoreConnection database) {
        this.database = database;
    }

    /** Every table's specification, by the table's name. */
    Map<String, ProfileSpecificationID> tables() throws SQLException {
        Map<String, ProfileSpecificationID> tables = new HashMap<>();
        database.query(
                row -> tables.put(
                        row.getString(1),
                        new ProfileSpecificationID(row.getString(2), row.getString(3), row.getString(4))),
                "SELECT name, spec_name, spec_vendor, spec_version FROM slee_profile_table");
        return tables;
    }

    /** Gives the rows of these names, or all if {@link CommitJournal#WHOLE} is among them. */
    void read(MemoryProfileTable table, Set<String> names, BiConsumer<String, @Nullable Object[]> reader)
            throws SQLException {
        @Nullable Object[] blank = table.blankRow();
        @Nullable Object[] recent = table.blankRow();
        StoreConnection.RowReader decoder = row ->
                reader.accept(row.getString(1), sharing(RowCodec.decode(table.spec, row.getBytes(2), blank), recent));
        String sql = "SELECT name, attributes FROM slee_profile WHERE table_name = ?";
        if (names.contains(CommitJournal.WHOLE)) {
            database.query(decoder, sql, table.name);
        } else {
            database.query(decoder, sql + " AND name = ANY(?)", table.name, names.toArray(String[]::new));
        }
    }

    /** Neighbouring rows mostly repeat their texts, and one copy of each saves much of a large table's memory. */
    private static @Nullable Object[] sharing(@Nullable Object[] row, @Nullable Object[] recent) {
        for (int i = 0; i < row.length; i++) {
            if (row[i] instanceof String text && text.equals(recent[i])) {
                row[i] = recent[i];
            } else {
                recent[i] = row[i];
            }
        }
        return row;
    }

    void createTable(String table, ProfileSpecificationID spec) throws SQLException {
        database.update(
                "INSERT INTO slee_profile_table VALUES (?, ?, ?, ?)",
                table,
                spec.getName(),
                spec.getVendor(),
                spec.getVersion());
    }

    void removeTable(String table) throws SQLException {
        database.update("DELETE FROM slee_profile WHERE table_name = ?", table);
        database.update("DELETE FROM slee_profile_table WHERE name = ?", table);
    }

    void write(MemoryProfileTable table, List<StoredProfileChange> changes) throws SQLException {
        batch("DELETE FROM slee_profile WHERE table_name = ? AND name = ?", table, changes, false);
        batch("INSERT INTO slee_profile VALUES (?, ?, ?)", table, changes, true);
    }

    private void batch(String sql, MemoryProfileTable table, List<StoredProfileChange> changes, boolean insert)
            throws SQLException {
        try (PreparedStatement statement = database.prepare(sql, table.name)) {
            int count = 0;
            for (StoredProfileChange change : changes) {
                @Nullable Object[] row = insert ? change.after : change.before;
                if (row == null) {
                    continue;
                }
                statement.setString(2, change.name);
                if (insert) {
                    statement.setBytes(3, RowCodec.encode(table.spec, row));
                }
                statement.addBatch();
                if (++count % BATCH == 0) {
                    statement.executeBatch();
                }
            }
            statement.executeBatch();
        }
    }
}

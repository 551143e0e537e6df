package org.mayday.profiles.change;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Rows;
import org.mayday.profiles.table.Table;

/** The rows by which two states of a table differ, in order of name. */
public final class TableChange {
    private final Table<?> table;
    private final List<RowChange> rows = new ArrayList<>();

    private TableChange(Rows<?> before, Rows<?> after) {
        table = after.table();
        List<? extends Row> old = before.all();
        int next = 0;
        for (Row row : after.all()) {
            while (next < old.size() && old.get(next).name().compareTo(row.name()) < 0) {
                rows.add(new RowChange(old.get(next++), null));
            }
            Row same = next < old.size() && old.get(next).name().equals(row.name()) ? old.get(next++) : null;
            if (same == null || !same.hasTextsOf(row)) {
                rows.add(new RowChange(same, row));
            }
        }
        old.subList(next, old.size()).forEach(row -> rows.add(new RowChange(row, null)));
    }

    /** One for each of these tables that differs. */
    public static List<TableChange> between(Snapshot before, Snapshot after, Collection<Table<?>> tables) {
        return tables.stream()
                .map(table -> new TableChange(before.rows(table), after.rows(table)))
                .filter(change -> !change.rows.isEmpty())
                .collect(Collectors.toList());
    }

    public Table<?> table() {
        return table;
    }

    public List<RowChange> rows() {
        return Collections.unmodifiableList(rows);
    }

    public long count(RowChange.Kind kind) {
        return rows.stream().filter(row -> row.kind() == kind).count();
    }

    @Override
    public String toString() {
        return table + ": "
                + Stream.of(RowChange.Kind.values())
                        .map(kind -> count(kind) + " " + kind)
                        .collect(Collectors.joining(", "));
    }
}

package org.mayday.profiles.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The immutable content of a table, in order of name. */
public final class Rows<R extends Row> {
    private final Table<R> table;
    private final List<R> rows;

    private Rows(Table<R> table, List<R> rows) {
        this.table = table;
        this.rows = Collections.unmodifiableList(rows);
    }

    public static <R extends Row> Rows<R> none(Table<R> table) {
        return new Rows<>(table, Collections.emptyList());
    }

    /**
     * Sorts the rows.
     *
     * @throws InvalidTableException if two have the same name
     */
    public static <R extends Row> Rows<R> of(Table<R> table, Collection<R> rows) {
        List<R> sorted = new ArrayList<>(rows);
        sorted.sort(Comparator.comparing(Row::name));
        for (int i = 1; i < sorted.size(); i++) {
            Row earlier = sorted.get(i - 1);
            Row later = sorted.get(i);
            if (earlier.name().equals(later.name())) {
                String cause = "row " + earlier.rowNumber() + " has the same name";
                throw new InvalidTableException(
                        new Problem(table.name(), later.rowNumber(), "", "name", later.name(), cause));
            }
        }
        return new Rows<>(table, sorted);
    }

    public Table<R> table() {
        return table;
    }

    public List<R> all() {
        return rows;
    }

    public Optional<R> find(String name) {
        int low = 0;
        int high = rows.size() - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int order = rows.get(middle).name().compareTo(name);
            if (order == 0) {
                return Optional.of(rows.get(middle));
            } else if (order < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return Optional.empty();
    }

    /** The row of a table of settings, or one made of its defaults. */
    public R single() {
        List<String> empty = Collections.nCopies(table.columns().size(), "");
        return find(Table.DEFAULT_ROW).orElseGet(() -> new RowReader<>(table).read(0, Table.DEFAULT_ROW, empty));
    }
}

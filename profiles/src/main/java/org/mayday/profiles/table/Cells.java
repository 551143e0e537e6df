package org.mayday.profiles.table;

import java.util.Optional;

/** The checked values of one row, from which its typed form is made. */
public final class Cells {
    final Table<?> table;
    final int number;
    final String name;
    final Column.Cell[] cells;

    Cells(Table<?> table, int number, String name, Column.Cell[] cells) {
        this.table = table;
        this.number = number;
        this.name = name;
        this.cells = cells;
    }

    /** The value of a column that is required or has a default. */
    public <T> T get(Column<T> column) {
        return find(column).orElseThrow(() -> new BadValueException(column, "needs a value"));
    }

    @SuppressWarnings("unchecked") // The cell was made by this very column.
    public <T> Optional<T> find(Column<T> column) {
        return Optional.ofNullable((T) cells[table.columns().indexOf(column)].value);
    }
}

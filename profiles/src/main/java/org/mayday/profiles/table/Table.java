package org.mayday.profiles.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The definition of a profile table: its name, its columns after {@code name}, and the type of its rows. */
public final class Table<R extends Row> {
    /** The name of the row in a table that has only one. */
    public static final String DEFAULT_ROW = "default";

    private final String name;
    private final boolean single;
    private final Function<Cells, R> constructor;
    private final List<Column<?>> columns;

    private Table(String name, boolean single, Function<Cells, R> constructor, Column<?>[] columns) {
        this.name = name;
        this.single = single;
        this.constructor = constructor;
        this.columns = Collections.unmodifiableList(Arrays.asList(columns));
    }

    public static <R extends Row> Table<R> of(String name, Function<Cells, R> constructor, Column<?>... columns) {
        return new Table<>(name, false, constructor, columns);
    }

    /** A table of settings: one row, whose defaults hold while the table is empty. */
    public static <R extends Row> Table<R> single(String name, Function<Cells, R> constructor, Column<?>... columns) {
        return new Table<>(name, true, constructor, columns);
    }

    public String name() {
        return name;
    }

    public List<Column<?>> columns() {
        return columns;
    }

    /** The place of the column with that name, or -1. */
    public int indexOf(String column) {
        for (int place = 0; place < columns.size(); place++) {
            if (columns.get(place).name().equals(column)) {
                return place;
            }
        }
        return -1;
    }

    public boolean hasSecrets() {
        return columns.stream().anyMatch(Column::isSecret);
    }

    /** The texts of a row, with those of the secret columns replaced. */
    public List<String> mapSecrets(List<String> texts, UnaryOperator<String> change) {
        List<String> changed = new ArrayList<>(texts);
        for (int place = 0; place < columns.size(); place++) {
            if (columns.get(place).isSecret()) {
                changed.set(place, change.apply(texts.get(place)));
            }
        }
        return changed;
    }

    public boolean isSingle() {
        return single;
    }

    R construct(Cells cells) {
        return constructor.apply(cells);
    }

    @Override
    public String toString() {
        return name;
    }
}

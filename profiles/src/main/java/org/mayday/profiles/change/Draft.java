package org.mayday.profiles.change;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mayday.profiles.model.Integrity;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.model.Tables;
import org.mayday.profiles.rows.Route;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.profiles.table.Problem;
import org.mayday.profiles.table.Problems;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.RowReader;
import org.mayday.profiles.table.Rows;
import org.mayday.profiles.table.Table;

/** A change of any number of tables, while it is put together. Nothing is stored here. */
public final class Draft {
    private static final int MOST_LISTED = 100_000;

    private static final int MOST_WARNINGS = 1000;

    private final Snapshot before;
    private final Set<Table<?>> touched = new HashSet<>();
    private final Set<Table<?>> replaced = new LinkedHashSet<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private final Problems problems = new Problems();
    private long leftOutCount;
    private long warningCount;
    private Snapshot snapshot;

    public Draft(Snapshot before) {
        this.before = before;
        snapshot = before;
    }

    /** The tables with all that has been changed so far. */
    public Snapshot snapshot() {
        return snapshot;
    }

    public void replace(Rows<?> rows) {
        replaced.add(rows.table());
        put(rows);
    }

    private void put(Rows<?> rows) {
        touched.add(rows.table());
        snapshot = snapshot.with(rows);
    }

    /** Adds or replaces these rows, and removes those of the others that are {@code gone}. */
    public <R extends Row> void edit(Table<R> table, Collection<R> rows, Predicate<R> gone) {
        Rows<R> given = Rows.of(table, rows);
        List<R> all = new ArrayList<>(given.all());
        for (R row : snapshot.rows(table).all()) {
            if (!given.find(row.name()).isPresent() && !gone.test(row)) {
                all.add(row);
            }
        }
        put(Rows.of(table, all));
    }

    /** Sets some cells of one row, which is made if it is missing. An empty text is the default, or keeps a secret. */
    public <R extends Row> void set(Table<R> table, String name, Map<String, String> cells) {
        List<String> columns = table.columns().stream().map(Column::name).collect(Collectors.toList());
        List<String> texts = new ArrayList<>(snapshot.rows(table)
                .find(table.isSingle() ? Table.DEFAULT_ROW : name.trim())
                .map(Row::texts)
                .orElse(Collections.nCopies(columns.size(), "")));
        cells.forEach((title, text) -> {
            int column = IntStream.range(0, columns.size())
                    .filter(each -> columns.get(each).equalsIgnoreCase(title))
                    .findFirst()
                    .orElseThrow(() -> new InvalidTableException(new Problem(
                            table.name(),
                            0,
                            name,
                            title,
                            "",
                            "no such column; the columns are " + String.join(", ", columns))));
            if (!text.isEmpty() || !table.columns().get(column).isSecret()) {
                texts.set(column, text);
            }
        });
        edit(table, Collections.singleton(new RowReader<>(table).read(0, name, texts)), row -> false);
    }

    /** False if there is no such row. */
    public <R extends Row> boolean remove(Table<R> table, String name) {
        boolean found = snapshot.rows(table).find(name).isPresent();
        edit(table, Collections.emptyList(), row -> row.name().equals(name));
        return found;
    }

    public void warn(String warning) {
        if (warningCount++ < MOST_WARNINGS) {
            warnings.add(warning);
        }
    }

    /** What refuses the change when it is checked. */
    public Problems problems() {
        return problems;
    }

    /** Lists something of a file that gives no row, with the cause. */
    public void leaveOut(String what) {
        if (leftOutCount++ < MOST_LISTED) {
            leftOut.add(what);
        }
    }

    /**
     * Checks the rules across tables. A name that points at nothing is the fault of the table that holds it, so those
     * tables are checked first.
     *
     * @throws InvalidTableException if one is broken
     */
    public void check() {
        check(tables(), problem -> true);
    }

    private void check(List<Table<?>> tables, Predicate<Problem> counts) {
        Set<String> dangling = new HashSet<>();
        for (int i = tables.size() - 1; i >= 0; i--) {
            Integrity.allProblems(snapshot, tables.get(i))
                    .filter(problem -> counts.test(problem) && !problems.explains(problem))
                    .forEachOrdered(problem -> {
                        // The table that lacks a name tells of it again, without a row.
                        if (dangling.add(problem.value()) || !problem.name().isEmpty()) {
                            problems.add(problem);
                        }
                    });
        }
        problems.throwIfAny();
    }

    /** The same for files alone. Boundaries bring no default route, so its lack is a fault only of a file of routes. */
    public void checkApartFromStored() {
        boolean madeRoutes = !replaced.contains(Route.TABLE) && touched.contains(Route.TABLE);
        if (madeRoutes) {
            warn("The files hold no default route; the node needs one");
        }
        check(tables(), problem -> !madeRoutes || !problem.column().isEmpty());
    }

    /** The tables that were written to, whether or not they differ. */
    public List<Table<?>> tables() {
        return Tables.ALL.stream().filter(touched::contains).collect(Collectors.toList());
    }

    public List<TableChange> changes() {
        return TableChange.between(before, snapshot, tables());
    }

    public List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        if (warningCount > MOST_WARNINGS) {
            all.add("There are " + (warningCount - MOST_WARNINGS) + " more warnings");
        }
        return all;
    }

    /** The first 100,000. */
    public List<String> leftOut() {
        return Collections.unmodifiableList(leftOut);
    }

    public long leftOutCount() {
        return leftOutCount;
    }
}

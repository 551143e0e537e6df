package org.mayday.profiles.table;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.auth.Octets;

/** The immutable content of a table, in order of name. */
public final class Rows<R extends Row> {
    private final Table<R> table;
    private final List<R> rows;

    @SuppressWarnings("VolatileArrayField") // The array never changes.
    private volatile byte @Nullable [] digest;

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
        Problems problems = new Problems();
        Rows<R> sorted = of(table, rows, problems);
        problems.throwIfAny();
        return sorted;
    }

    /** Sorts the rows. Of two with the same name, the later is a problem. */
    public static <R extends Row> Rows<R> of(Table<R> table, Collection<R> rows, Problems problems) {
        List<R> sorted = new ArrayList<>(rows);
        sorted.sort(Comparator.comparing(Row::name));
        List<R> distinct = new ArrayList<>(sorted.size());
        for (R row : sorted) {
            Row earlier = distinct.isEmpty() ? null : distinct.get(distinct.size() - 1);
            if (earlier != null && earlier.name().equals(row.name())) {
                String cause = "row " + earlier.rowNumber() + " has the same name";
                problems.add(new Problem(table.name(), row.rowNumber(), "", "name", row.name(), cause));
            } else {
                distinct.add(row);
            }
        }
        return new Rows<>(table, distinct);
    }

    /** SHA-256 of all names and texts, secrets included. It is computed on first use. */
    public byte[] digest() {
        byte[] known = digest;
        if (known == null) {
            MessageDigest sum = Octets.sha256();
            for (Row row : rows) {
                sum.update(
                        (row.name() + '\t' + String.join("\t", row.texts()) + '\n').getBytes(StandardCharsets.UTF_8));
            }
            known = sum.digest();
            digest = known;
        }
        return known.clone();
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

package org.mayday.profiles.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Gathers what is wrong with some files, so that one refusal names it all. It keeps the first 50, and counts the rest. */
public final class Problems {
    /** Bounds the memory for a file in which every row is faulty. */
    private static final int MOST_NAMES = 100_000;

    private final List<Problem> first = new ArrayList<>();
    private final Set<String> faultyTables = new HashSet<>();
    private final Set<String> faultyNames = new HashSet<>();
    private long total;

    public void add(Problem problem) {
        if (total++ < InvalidTableException.MAX_PROBLEMS) {
            first.add(problem);
        }
    }

    public void add(InvalidTableException refusal) {
        refusal.problems().forEach(this::add);
        total += refusal.total() - refusal.problems().size();
    }

    /** A row that is missing from its table because of these problems. */
    public void addRow(Table<?> table, String name, InvalidTableException refusal) {
        add(refusal);
        faultyTables.add(table.name());
        if (faultyNames.size() < MOST_NAMES) {
            faultyNames.add(name);
        }
    }

    /** Whether a broken rule across tables may only come from a row that was left out as faulty. */
    public boolean explains(Problem broken) {
        return broken.value().isEmpty() ? faultyTables.contains(broken.table()) : faultyNames.contains(broken.value());
    }

    public long total() {
        return total;
    }

    public void throwIfAny() {
        if (total > 0) {
            throw new InvalidTableException(first, total);
        }
    }
}

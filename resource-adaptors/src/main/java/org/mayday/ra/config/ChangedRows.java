package org.mayday.ra.config;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.mayday.profiles.table.Table;

/** The profiles that are to be read again. One thread uses it at a time. */
final class ChangedRows {
    /** Past this many changed rows, reading the whole table is quicker than finding each. */
    private static final int MAX_SINGLE_READS = 5000;

    /** An empty set stands for the whole table. */
    private final Map<Table<?>, Set<String>> names = new LinkedHashMap<>();

    void add(Table<?> table, String name) {
        Set<String> marked = names.get(table);
        if (marked == null) {
            names.put(table, new HashSet<>(Collections.singleton(name)));
        } else if (!marked.isEmpty() && marked.add(name) && marked.size() > MAX_SINGLE_READS) {
            addWhole(table);
        }
    }

    void addWhole(Table<?> table) {
        names.put(table, Collections.emptySet());
    }

    void addAll(ChangedRows other) {
        other.names.forEach((table, more) -> {
            if (more.isEmpty()) {
                addWhole(table);
            }
            more.forEach(name -> add(table, name));
        });
    }

    boolean isEmpty() {
        return names.isEmpty();
    }

    boolean has(Table<?> table, String name) {
        Set<String> marked = names.get(table);
        return marked != null && (marked.isEmpty() || marked.contains(name));
    }

    Set<Table<?>> tables() {
        return names.keySet();
    }

    /** Gives no names for a whole table. */
    void forEach(BiConsumer<Table<?>, Set<String>> reader) {
        names.forEach(reader);
    }
}

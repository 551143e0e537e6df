package org.mayday.profiles.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.Row;

/** A row that is added, changed or removed. */
public final class RowChange {
    /** What happens to the row. */
    public enum Kind {
        ADDED,
        CHANGED,
        REMOVED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final int SHOWN_CHARACTERS = 120;

    final @Nullable Row before;
    final @Nullable Row after;

    RowChange(@Nullable Row before, @Nullable Row after) {
        this.before = before;
        this.after = after;
    }

    public Kind kind() {
        if (before == null) {
            return Kind.ADDED;
        }
        return after == null ? Kind.REMOVED : Kind.CHANGED;
    }

    public String name() {
        return row().name();
    }

    /** The cells that differ, in words. Of a secret it says only that it does. */
    public List<String> cells() {
        List<Column<?>> columns = row().table().columns();
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            Column<?> column = columns.get(i);
            String old = before == null ? column.defaultText() : before.texts().get(i);
            String now = after == null ? column.defaultText() : after.texts().get(i);
            if (!old.equals(now)) {
                cells.add(column.name() + ": " + (column.isSecret() ? "(secret)" : shown(old, now)));
            }
        }
        return cells;
    }

    private String shown(String old, String now) {
        if (kind() == Kind.CHANGED) {
            return shown(old) + " -> " + shown(now);
        }
        return shown(after == null ? old : now);
    }

    private static String shown(String text) {
        if (text.isEmpty()) {
            return "(none)";
        }
        return text.length() > SHOWN_CHARACTERS ? text.substring(0, SHOWN_CHARACTERS) + "..." : text;
    }

    private Row row() {
        return Objects.requireNonNull(after == null ? before : after);
    }
}

package org.mayday.profiles.table;

import java.io.Serializable;
import java.util.regex.Pattern;

/** One thing that is wrong with a table: where, and why. */
public final class Problem implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int SHOWN_CHARACTERS = 80;
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

    private final String table;
    private final int row;
    private final String name;
    private final String column;
    private final String value;
    private final String cause;

    /** A row of 0 and empty texts stand for what does not apply. */
    public Problem(String table, int row, String name, String column, String value, String cause) {
        this.table = table;
        this.row = row;
        this.name = name;
        this.column = shown(column);
        this.value = shown(UriPassword.removed(value));
        this.cause = CONTROLS.matcher(cause).replaceAll(" ");
    }

    /** A problem of the table as a whole. */
    public static Problem of(Table<?> table, String cause) {
        return new Problem(table.name(), 0, "", "", "", cause);
    }

    public static Problem of(Row row, Column<?> column, String value, String cause) {
        return new Problem(row.table().name(), row.rowNumber(), row.name(), column.name(), value, cause);
    }

    public String table() {
        return table;
    }

    /** The row's number as a spreadsheet shows it, or 0. */
    public int row() {
        return row;
    }

    public String name() {
        return name;
    }

    public String column() {
        return column;
    }

    public String value() {
        return value;
    }

    public String cause() {
        return cause;
    }

    private static String shown(String text) {
        String start = text.length() > SHOWN_CHARACTERS ? text.substring(0, SHOWN_CHARACTERS) + "..." : text;
        return CONTROLS.matcher(start).replaceAll(" ");
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(table);
        if (row > 0) {
            text.append(", row ").append(row);
        }
        if (!name.isEmpty()) {
            text.append(" (").append(shown(name)).append(')');
        }
        if (!column.isEmpty()) {
            text.append(", column ").append(column);
        }
        if (!value.isEmpty()) {
            text.append(", value '").append(value).append('\'');
        }
        return text.append(": ").append(cause).toString();
    }
}

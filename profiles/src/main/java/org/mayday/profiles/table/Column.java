package org.mayday.profiles.table;

import org.jspecify.annotations.Nullable;

/** A column of a profile table. Its checks, its CSV and JSON forms and its profile attribute all follow from this. */
public final class Column<T> {
    private final String name;
    private final ColumnSyntax<T> syntax;
    private final boolean required;
    private final String defaultText;
    private final boolean secret;

    private Column(String name, ColumnSyntax<T> syntax, boolean required, String defaultText, boolean secret) {
        this.name = name;
        this.syntax = syntax;
        this.required = required;
        this.defaultText = defaultText;
        this.secret = secret;
    }

    public static <T> Column<T> required(String name, ColumnSyntax<T> syntax) {
        return new Column<>(name, syntax, true, "", false);
    }

    /** A column that has no value when its cell is empty. */
    public static <T> Column<T> optional(String name, ColumnSyntax<T> syntax) {
        return new Column<>(name, syntax, false, "", false);
    }

    public static <T> Column<T> withDefault(String name, ColumnSyntax<T> syntax, T value) {
        return new Column<>(name, syntax, false, syntax.write(value), false);
    }

    /** The same column, never exported or shown in a problem. A row imported without it keeps the stored value. */
    public Column<T> secret() {
        return new Column<>(name, syntax, required, defaultText, true);
    }

    public String name() {
        return name;
    }

    public ColumnSyntax.Storage storage() {
        return syntax.storage();
    }

    public String defaultText() {
        return defaultText;
    }

    public boolean isSecret() {
        return secret;
    }

    Cell read(String given) {
        String text = given.isEmpty() ? defaultText : given;
        if (text.isEmpty()) {
            if (required) {
                throw new BadValueException("needs a value");
            }
            return new Cell("", null);
        }
        T value = syntax.read(text);
        return new Cell(syntax.write(value), value);
    }

    /** A value with its canonical text. */
    static final class Cell {
        final String text;
        final @Nullable Object value;

        Cell(String text, @Nullable Object value) {
            this.text = text;
            this.value = value;
        }
    }
}

package org.mayday.profiles.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How the values of a column are read from text, and written back in their canonical form. */
public final class ColumnSyntax<T> {
    /** What a String attribute of a profile holds on Restcomm. */
    public static final int MAX_LENGTH = 255;

    /** The type of the profile attribute that keeps the value. */
    public enum Storage {
        TEXT,
        FLAG,
        NUMBER,
        /** A String[] with one word of the list in each element. */
        WORDS,
        /** A String[] of numbered pieces, for text of any length. */
        CHUNKS;

        /** A Boolean, an Integer or the text itself; null for an empty cell. */
        public @Nullable Object typed(String text) {
            if (text.isEmpty()) {
                return null;
            }
            switch (this) {
                case FLAG:
                    return Boolean.valueOf(text);
                case NUMBER:
                    return Integer.valueOf(text);
                default:
                    return text;
            }
        }
    }

    // Spreadsheets save truth values in their user's language.
    private static final List<String> YES =
            Arrays.asList("true", "yes", "y", "on", "1", "wahr", "vrai", "verdadero", "vero", "waar", "verdadeiro");
    private static final List<String> NO =
            Arrays.asList("false", "no", "n", "off", "0", "falsch", "faux", "falso", "onwaar");

    /** Three zeros after the point could be a thousands group, so they are not taken for decimals. */
    private static final Pattern WHOLE = Pattern.compile("\\+?(-?\\d{1,10})(?:[.,]0{1,2})?");

    private static final Pattern NAME = Pattern.compile("\"((?:[^\" ]|\"\")++ (?:[^\"]|\"\")++)\"(?![^ ])|[^ ]+");
    private static final Pattern SPACES = Pattern.compile(" +");

    public static final ColumnSyntax<String> TEXT = of(text -> text);
    /** Names of rows, separated by spaces. A name that holds a space stands in double quotes. */
    public static final ColumnSyntax<List<String>> NAMES =
            new ColumnSyntax<>(ColumnSyntax::names, ColumnSyntax::listOf, Storage.TEXT);

    public static final ColumnSyntax<Boolean> FLAG =
            new ColumnSyntax<>(ColumnSyntax::flag, String::valueOf, Storage.FLAG);

    private final Function<String, T> reader;
    private final Function<T, String> writer;
    private final Storage storage;

    private ColumnSyntax(Function<String, T> reader, Function<T, String> writer, Storage storage) {
        this.reader = reader;
        this.writer = writer;
        this.storage = storage;
    }

    /** The reader throws {@link BadValueException}; the value's {@code toString} is its canonical text. */
    public static <T> ColumnSyntax<T> of(Function<String, T> reader) {
        return new ColumnSyntax<>(reader, String::valueOf, Storage.TEXT);
    }

    public static <T> ColumnSyntax<T> of(Function<String, Optional<T>> parser, String expected) {
        return of(text -> parser.apply(text).orElseThrow(() -> new BadValueException("expected " + expected)));
    }

    /** A code made of digits, which spreadsheets are apt to spoil. */
    public static <T> ColumnSyntax<T> code(Function<String, Optional<T>> parser, String expected) {
        return of(text ->
                parser.apply(text).orElseThrow(() -> SpreadsheetDamage.refuseCode(text, "expected " + expected)));
    }

    public static Function<String, Optional<String>> matching(String regex) {
        Pattern pattern = Pattern.compile(regex);
        return text -> pattern.matcher(text).matches() ? Optional.of(text) : Optional.empty();
    }

    public static ColumnSyntax<Integer> number(int min, int max) {
        return new ColumnSyntax<>(text -> whole(text, min, max), String::valueOf, Storage.NUMBER);
    }

    /** One of the constants, by its {@code toString} in any letter case. */
    public static <E extends Enum<E>> ColumnSyntax<E> choice(Class<E> type) {
        List<E> choices = Arrays.asList(type.getEnumConstants());
        String names = choices.stream().map(E::toString).collect(Collectors.joining(", "));
        return of(
                text -> choices.stream()
                        .filter(choice -> choice.toString().equalsIgnoreCase(text))
                        .findFirst(),
                "one of " + names);
    }

    /** Space-separated values of this syntax. */
    public ColumnSyntax<List<T>> list() {
        return new ColumnSyntax<>(
                this::readAll, values -> values.stream().map(writer).collect(Collectors.joining(" ")), Storage.WORDS);
    }

    public ColumnSyntax<T> storedAs(Storage other) {
        return new ColumnSyntax<>(reader, writer, other);
    }

    public Storage storage() {
        return storage;
    }

    public T read(String text) {
        if (storage == Storage.TEXT && text.length() > MAX_LENGTH) {
            throw new BadValueException("longer than " + MAX_LENGTH + " characters");
        }
        return reader.apply(text);
    }

    String write(T value) {
        return writer.apply(value);
    }

    private List<T> readAll(String text) {
        List<T> values = new ArrayList<>();
        for (String word : SPACES.split(text, -1)) {
            if (!word.isEmpty()) {
                values.add(read(word));
            }
        }
        return Collections.unmodifiableList(values);
    }

    private static List<String> names(String text) {
        List<String> names = new ArrayList<>();
        for (Matcher name = NAME.matcher(text); name.find(); ) {
            names.add(name.group(1) == null ? name.group() : name.group(1).replace("\"\"", "\""));
        }
        return Collections.unmodifiableList(names);
    }

    /** The text of a cell of {@link #NAMES}. */
    public static String listOf(List<String> names) {
        return names.stream()
                .map(name -> name.contains(" ") ? '"' + name.replace("\"", "\"\"") + '"' : name)
                .collect(Collectors.joining(" "));
    }

    private static boolean flag(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw new BadValueException("expected true or false");
        }
        return YES.contains(word);
    }

    private static int whole(String text, int min, int max) {
        Matcher digits = WHOLE.matcher(text);
        if (digits.matches()) {
            long number = Long.parseLong(digits.group(1));
            if (number >= min && number <= max) {
                return (int) number;
            }
        }
        throw new BadValueException(
                "expected a whole number from " + min + " to " + max + ", without thousands separators");
    }
}

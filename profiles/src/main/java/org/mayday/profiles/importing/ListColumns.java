package org.mayday.profiles.importing;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.mayday.profiles.csv.CellText;
import org.mayday.profiles.csv.TextFile;
import org.mayday.profiles.table.BadValueException;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.profiles.table.Problem;

/**
 * A list that others' programs wrote: where its header is, and which of its columns holds what. Other columns are ignored.
 *
 * @param <F> what a column can hold
 */
final class ListColumns<F extends ListField> {
    private static final char[] DELIMITERS = {',', ';', '\t', '|'};
    private static final int LINES_SEARCHED = 100;
    private static final int LONGEST_LINE = 10_000;

    /** The lines before the first row. */
    private final int linesAbove;

    private final char delimiter;
    private final List<String> titles;
    private final Map<F, Integer> places = new HashMap<>();

    /** Takes each row's cells, of which a missing one is empty. It may throw {@link BadValueException}. */
    interface RowAction<F> {
        void accept(int number, Function<F, String> cells);
    }

    /** Tells whether a line is the header, or a first row. */
    interface Recogniser<F extends ListField> {
        Optional<ListColumns<F>> at(int linesAbove, char delimiter, List<String> cells);
    }

    ListColumns(int linesAbove, char delimiter, List<String> titles, F[] fields, Map<String, String> named) {
        this.linesAbove = linesAbove;
        this.delimiter = delimiter;
        this.titles = titles;
        List<String> keys = titles.stream().map(ListColumns::key).collect(Collectors.toList());
        for (F field : fields) {
            String own = named.get(field.toString());
            Stream<String> wanted = own == null ? field.titles().stream() : Stream.of(key(own));
            wanted.filter(title -> own != null
                            || named.values().stream().map(ListColumns::key).noneMatch(title::equals))
                    .map(keys::indexOf)
                    .filter(place -> place >= 0)
                    .findFirst()
                    .ifPresent(place -> places.put(field, place));
        }
    }

    static <F extends ListField> Optional<ListColumns<F>> find(TextFile text, Recogniser<F> recogniser) {
        try (BufferedReader lines = text.open()) {
            String line = lines.readLine();
            for (int above = 0; line != null && line.length() < LONGEST_LINE && above < LINES_SEARCHED; above++) {
                for (char delimiter : DELIMITERS) {
                    Optional<ListColumns<F>> columns = recogniser.at(above, delimiter, cells(line, delimiter));
                    if (columns.isPresent()) {
                        return columns;
                    }
                }
                line = lines.readLine();
            }
            return Optional.empty();
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
    }

    /** A title in quotes may hold the delimiter. */
    private static List<String> cells(String line, char delimiter) {
        try (CSVParser parser = CSVParser.parse(line, format(delimiter))) {
            return parser.stream().findFirst().map(CSVRecord::toList).orElse(Collections.emptyList());
        } catch (IOException | UncheckedIOException noHeader) {
            return Collections.emptyList();
        }
    }

    private static CSVFormat format(char delimiter) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }

    boolean has(F field) {
        return places.containsKey(field);
    }

    /** The titles of the columns that are ignored. */
    Stream<String> otherTitles() {
        return IntStream.range(0, titles.size())
                .filter(place -> !places.containsValue(place))
                .mapToObj(titles::get);
    }

    /** Refuses a title that was named and is missing, and one that is there twice. */
    void check(InputFile file, F[] fields, Map<String, String> named) {
        for (F field : fields) {
            Integer place = places.get(field);
            if (place == null && named.containsKey(field.toString())) {
                throw file.refusal("cannot take the column " + named.get(field.toString()) + " for " + field
                        + ": the file lacks it");
            }
            if (place != null && otherTitles().map(ListColumns::key).anyMatch(key(titles.get(place))::equals)) {
                throw file.refusal("the column " + titles.get(place) + " is there twice");
            }
        }
    }

    /** Gives each row that is not empty to the action, and each fault to {@code faulty}. */
    void forEach(InputFile file, TextFile text, RowAction<F> action, Consumer<Problem> faulty) {
        int number = linesAbove;
        try (BufferedReader lines = text.open()) {
            for (int line = 0; line < number; line++) {
                lines.readLine();
            }
            for (CSVRecord record : CSVParser.parse(lines, format(delimiter))) {
                try {
                    take(++number, record, action);
                } catch (BadValueException bad) {
                    faulty.accept(new Problem(file.name, number, "", "", "", String.valueOf(bad.getMessage())));
                }
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw new InvalidTableException(new Problem(
                    file.name,
                    number + 1,
                    "",
                    "",
                    "",
                    "a quoted value is not closed, or text follows its closing quote"));
        }
    }

    private void take(int number, CSVRecord record, RowAction<F> action) {
        if (record.stream().skip(titles.size()).anyMatch(cell -> !CellText.isBlank(cell))) {
            throw new BadValueException("the row has more cells than the header; a decimal comma needs quotes");
        }
        if (!record.stream().allMatch(CellText::isBlank)) {
            action.accept(number, field -> text(record, field));
        }
    }

    private String text(CSVRecord record, F field) {
        Integer place = places.get(field);
        return place == null || place >= record.size()
                ? ""
                : CellText.unescape(record.get(place).replace('\u00A0', ' '));
    }

    static String key(String title) {
        return title.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
    }
}

package org.mayday.profiles.csv;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.profiles.table.Problem;
import org.mayday.profiles.table.Problems;
import org.mayday.profiles.table.Table;

/** The header line of a file: where it is, what separates its cells, and which column each one names. */
final class CsvHeader {
    private static final String NAME = "name";
    private static final char[] DELIMITERS = {',', ';', '\t', '|'};
    private static final Pattern REMARKS = Pattern.compile("remarks?|notes?|comments?|description");
    private static final int LINES_SEARCHED = 100;
    private static final int LONGEST_LINE = 10_000;
    private static final Pattern DECORATION = Pattern.compile("[\\s\\p{Z}\\p{Cf}\"_-]");

    /** How many lines of title stand above it. */
    final int linesAbove;

    final char delimiter;
    /** The titles of the columns in which people keep their own notes. */
    final List<String> remarks = new ArrayList<>();

    private final List<String> titles;
    private final List<String> keys;

    private CsvHeader(int linesAbove, char delimiter, String line) {
        this.linesAbove = linesAbove;
        this.delimiter = delimiter;
        this.titles = Arrays.asList(line.split(Pattern.quote(String.valueOf(delimiter)), -1));
        this.keys = titles.stream().map(CsvHeader::key).collect(Collectors.toList());
    }

    /** The first line, and the delimiter, that name the most columns of the table. */
    static CsvHeader find(Table<?> table, BufferedReader text) throws IOException {
        List<String> known = keysOf(table);
        CsvHeader best = null;
        long bestScore = 0;
        String line = text.readLine();
        for (int above = 0; line != null && above < LINES_SEARCHED; above++) {
            for (char delimiter : DELIMITERS) {
                CsvHeader candidate = new CsvHeader(above, delimiter, line.length() > LONGEST_LINE ? "" : line);
                long score = candidate.keys.stream()
                        .filter(known::contains)
                        .distinct()
                        .count();
                if (score > bestScore && candidate.keys.contains(NAME)) {
                    best = candidate;
                    bestScore = score;
                }
            }
            line = text.readLine();
        }
        if (best == null) {
            throw new InvalidTableException(Problem.of(
                    table, "found no header line with a column called name; the columns are " + namesOf(table)));
        }
        best.check(table, known);
        return best;
    }

    /** The place of a column in each row, or -1. */
    int placeOf(String column) {
        return keys.indexOf(key(column));
    }

    boolean hasTitleAt(int place) {
        return place < keys.size() && !keys.get(place).isEmpty();
    }

    private void check(Table<?> table, List<String> known) {
        Problems problems = new Problems();
        for (int place = 0; place < keys.size(); place++) {
            String key = keys.get(place);
            boolean unknown = !known.contains(key);
            if (unknown && REMARKS.matcher(key).matches()) {
                remarks.add(titles.get(place).trim());
                continue;
            }
            if (!key.isEmpty() && (unknown || keys.indexOf(key) != place)) {
                String cause =
                        unknown ? "no such column; the columns are " + namesOf(table) : "this column is there twice";
                problems.add(new Problem(
                        table.name(), linesAbove + 1, "", titles.get(place).trim(), "", cause));
            }
        }
        problems.throwIfAny();
    }

    private static Stream<String> names(Table<?> table) {
        return Stream.concat(Stream.of(NAME), table.columns().stream().map(Column::name));
    }

    private static List<String> keysOf(Table<?> table) {
        return names(table).map(CsvHeader::key).collect(Collectors.toList());
    }

    private static String namesOf(Table<?> table) {
        return names(table).collect(Collectors.joining(", "));
    }

    private static String key(String title) {
        return DECORATION.matcher(title).replaceAll("").toLowerCase(Locale.ROOT);
    }
}

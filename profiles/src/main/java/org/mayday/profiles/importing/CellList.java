package org.mayday.profiles.importing;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.mayday.profiles.csv.CellText;
import org.mayday.profiles.csv.TextFile;
import org.mayday.profiles.importing.CellColumns.Field;
import org.mayday.profiles.table.BadValueException;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.profiles.table.Problem;

/** A file of cells with their positions: OpenCelliD's, or one with named columns. */
final class CellList {
    private static final String COLUMNS =
            "a cell list needs the columns lat and lon, and one of ecgi, ncgi, cgi, eci, nci, or radio with cell";

    private final InputFile file;
    private final TextFile text;
    private final CellColumns columns;

    /** Takes each row; it may throw {@link BadValueException}. */
    interface Rows {
        void accept(int number, CellRow row);
    }

    CellList(InputFile file, TextFile text, Map<String, String> named) {
        this.file = file;
        this.text = text;
        columns = CellColumns.find(text, named).orElseThrow(() -> file.refusal("found no header line; " + COLUMNS));
        named.forEach((field, title) -> {
            if (Stream.of(Field.values()).noneMatch(known -> known.toString().equals(field) && columns.has(known))) {
                throw file.refusal("cannot take the column " + title + " for " + field
                        + ": the file lacks it, or that is none of " + Arrays.asList(Field.values()));
            }
        });
        boolean byRadio = columns.has(Field.RADIO) && columns.has(Field.CELL);
        if (!byRadio
                && Stream.of(Field.ECGI, Field.NCGI, Field.CGI, Field.ECI, Field.NCI)
                        .noneMatch(columns::has)) {
            throw file.refusal("cannot tell which cell a row is for; " + COLUMNS);
        }
    }

    static boolean looksLike(TextFile text, Map<String, String> named) {
        return CellColumns.find(text, named).isPresent();
    }

    /**
     * Gives each row that is not empty.
     *
     * @throws InvalidTableException after the last, if any was wrong
     */
    void forEach(Rows action) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(columns.delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Problem> problems = new ArrayList<>();
        int number = columns.linesAbove;
        try (BufferedReader lines = text.open()) {
            for (int line = 0; line < number; line++) {
                lines.readLine();
            }
            Iterator<CSVRecord> records = CSVParser.parse(lines, format).iterator();
            while (problems.size() < InvalidTableException.MAX_PROBLEMS && records.hasNext()) {
                take(++number, records.next(), action).ifPresent(problems::add);
            }
        } catch (IOException | UncheckedIOException malformed) {
            problems.add(new Problem(
                    file.name,
                    number + 1,
                    "",
                    "",
                    "",
                    "a quoted value is not closed, or text follows its closing quote"));
        }
        if (!problems.isEmpty()) {
            throw new InvalidTableException(problems);
        }
    }

    private Optional<Problem> take(int number, CSVRecord record, Rows action) {
        try {
            if (record.stream().skip(columns.width).anyMatch(cell -> !CellText.isBlank(cell))) {
                throw new BadValueException("the row has more cells than the header; a decimal comma needs quotes");
            }
            if (!record.stream().allMatch(CellText::isBlank)) {
                action.accept(number, new CellRow(field -> columns.text(record, field)));
            }
            return Optional.empty();
        } catch (BadValueException bad) {
            return Optional.of(new Problem(file.name, number, "", "", "", String.valueOf(bad.getMessage())));
        }
    }
}

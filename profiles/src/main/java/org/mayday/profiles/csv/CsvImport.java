package org.mayday.profiles.csv;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.profiles.table.Problem;
import org.mayday.profiles.table.Problems;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.RowReader;
import org.mayday.profiles.table.Rows;
import org.mayday.profiles.table.Table;

/** Reads a table from a CSV file as people save them. */
public final class CsvImport<R extends Row> {
    public static final int MAX_BYTES = 256 << 20;
    public static final int MAX_ROWS = 2_000_000;
    private static final String NAME_THE_ENCODING =
            "save it as UTF-8, or name its code page, as in Content-Type: text/csv; charset=windows-1251";

    private final Rows<R> stored;
    private final Table<R> table;
    private final TextFile file;

    private final List<String> warnings = new ArrayList<>();

    /** Secrets that the file leaves out are taken from the stored rows. */
    public CsvImport(Rows<R> stored, TextFile file) {
        this.stored = stored;
        this.table = stored.table();
        this.file = file;
    }

    /**
     * All the rows of the file.
     *
     * @throws InvalidTableException if any is wrong
     * @throws TableTooLargeException if the file is past a limit
     */
    public Rows<R> read() {
        Problems problems = new Problems();
        Rows<R> rows = read(problems);
        problems.throwIfAny();
        return rows;
    }

    /** The valid rows of the file. Only a fault of the file as a whole is thrown. */
    public Rows<R> read(Problems problems) {
        if (file.size() > MAX_BYTES) {
            throw TableTooLargeException.bytes();
        }
        Optional<String> binary = file.binaryKind();
        if (binary.isPresent()) {
            throw new InvalidTableException(
                    Problem.of(table, "the file is " + binary.get() + "; save it as CSV, or import it as .xlsx"));
        }
        if (file.encodingGuessed()) {
            if (!file.looksWestern()) {
                throw new InvalidTableException(
                        Problem.of(table, "the file is neither Unicode nor Western text; " + NAME_THE_ENCODING));
            }
            warnings.add(table + ": the file is not Unicode and was read as Windows-1252; if that is wrong, "
                    + NAME_THE_ENCODING);
        }
        try (BufferedReader text = file.open()) {
            CsvHeader header = CsvHeader.find(table, text);
            refuseTooManyRows(header);
            header.remarks.forEach(title -> warnings.add(table + ": the column " + title + " is ignored"));
            return Rows.of(table, rows(header, problems), problems);
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
    }

    /** Whether the file has a header line of that table. */
    public static boolean looksLike(Table<?> table, TextFile file) {
        try (BufferedReader text = file.open()) {
            CsvHeader.find(table, text);
            return true;
        } catch (InvalidTableException other) {
            return false;
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
    }

    /** What was assumed in reading the file. */
    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    /** Counting takes far less time and memory than reading. */
    private void refuseTooManyRows(CsvHeader header) throws IOException {
        int lines = file.maxLines();
        if (lines <= MAX_ROWS && HeapLimit.surelyHolds(HeapLimit.forRows(lines, file.size()))) {
            return;
        }
        // The whole file may be one cell, which is copied as it grows.
        HeapLimit.require(4L * file.size());
        AtomicInteger count = new AtomicInteger();
        AtomicLong characters = new AtomicLong();
        forEachRecord(header, (number, record) -> {
            record.forEach(cell -> characters.addAndGet(cell.length()));
            if (count.incrementAndGet() > MAX_ROWS) {
                throw TableTooLargeException.rows();
            }
        });
        HeapLimit.require(HeapLimit.forRows(count.get(), characters.get()));
    }

    private List<R> rows(CsvHeader header, Problems problems) throws IOException {
        RowReader<R> reader = new RowReader<>(table);
        int namePlace = header.placeOf("name");
        int[] places = table.columns().stream()
                .mapToInt(column -> header.placeOf(column.name()))
                .toArray();
        List<R> rows = new ArrayList<>();
        forEachRecord(header, (number, record) -> {
            String name = cell(record, namePlace);
            try {
                refuseCellsWithoutColumn(header, number, name, record);
                rows.add(reader.read(number, name, texts(name, places, record)));
            } catch (InvalidTableException bad) {
                problems.addRow(table, name, bad);
            }
        });
        return rows;
    }

    private List<String> texts(String name, int[] places, CSVRecord record) {
        List<String> texts = new ArrayList<>(places.length);
        for (int column = 0; column < places.length; column++) {
            String text = cell(record, places[column]);
            if (text.isEmpty() && table.columns().get(column).isSecret()) {
                Optional<R> before = stored.find(name);
                text = before.isPresent() ? before.get().texts().get(column) : "";
            }
            texts.add(text);
        }
        return texts;
    }

    private void refuseCellsWithoutColumn(CsvHeader header, int number, String name, CSVRecord record) {
        for (int place = 0; place < record.size(); place++) {
            if (!header.hasTitleAt(place) && !CellText.isBlank(record.get(place))) {
                String cause =
                        "cell " + (place + 1) + " is under no column; a value that holds the delimiter needs quotes";
                throw new InvalidTableException(new Problem(table.name(), number, name, "", "", cause));
            }
        }
    }

    /** Gives each row that is not empty, with the number that a spreadsheet shows beside it. */
    private void forEachRecord(CsvHeader header, BiConsumer<Integer, CSVRecord> action) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(header.delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        int number = header.linesAbove + 1;
        try (BufferedReader text = file.open()) {
            for (int line = 0; line < number; line++) {
                text.readLine();
            }
            for (CSVRecord record : CSVParser.parse(text, format)) {
                number++;
                if (!record.stream().allMatch(CellText::isBlank)) {
                    action.accept(number, record);
                }
            }
        } catch (UncheckedIOException malformed) {
            String cause = "a quoted value is not closed, or text follows its closing quote";
            throw new InvalidTableException(new Problem(table.name(), number + 1, "", "", "", cause));
        }
    }

    private static String cell(CSVRecord record, int place) {
        return place >= 0 && place < record.size() ? CellText.unescape(record.get(place)) : "";
    }
}

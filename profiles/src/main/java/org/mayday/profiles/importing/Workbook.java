package org.mayday.profiles.importing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.csv.CSVFormat;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.mayday.profiles.csv.CsvImport;
import org.mayday.profiles.csv.HeapLimit;
import org.mayday.profiles.csv.TableTooLargeException;
import org.mayday.profiles.csv.TextFile;
import org.mayday.profiles.table.InvalidTableException;

/** The sheets of an .xlsx file, each as the CSV text that its user sees, so that one reader checks both forms. */
final class Workbook {

    /** A spreadsheet shows no more, and what follows is the noise of binary fractions. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|\\\\.|General");
    private static final Pattern DATE_PARTS = Pattern.compile("(?i)[dmyh]");
    private static final int FIRST_DATE_FORMAT = 14;
    private static final int LAST_DATE_FORMAT = 22;

    private Workbook() {}

    static boolean isIn(ZipArchive archive) {
        return !archive.names("/?xl/workbook\\d*\\.xml").isEmpty();
    }

    /** The sheets that are not empty, by name. */
    static Map<String, TextFile> sheetsOf(InputFile file, ZipArchive archive) {
        Map<String, TextFile> sheets = new LinkedHashMap<>();
        try {
            // Its shared strings are read whole, and its sheets become text.
            HeapLimit.require(2 * archive.unpackedSize());
            if (!archive.read(Workbook::hasSoundReferences)) {
                throw new IOException("a cell names a column or a string that does not exist");
            }
            byte[] usual = StrictWorkbook.isStrict(archive) ? StrictWorkbook.toUsual(archive) : file.bytes;
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(usual), new ReadingOptions(true, true))) {
                for (Sheet sheet : book.getSheets().collect(Collectors.toList())) {
                    byte[] csv = toCsv(sheet);
                    if (csv.length > 0) {
                        sheets.put(Objects.toString(sheet.getName(), ""), new TextFile(csv));
                    }
                }
            }
        } catch (TableTooLargeException | InvalidTableException refused) {
            throw refused;
        } catch (IOException | RuntimeException damaged) {
            throw file.refusal("the workbook is damaged or cut short; save it again as .xlsx or CSV");
        }
        return sheets;
    }

    private static boolean hasSoundReferences(ZipFile zip) throws IOException {
        CellReferences references = new CellReferences();
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            try (InputStream content = zip.getInputStream(entry)) {
                references.read(content);
            }
        }
        return references.areSound();
    }

    private static byte[] toCsv(Sheet sheet) throws IOException {
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        int lines = 0;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                List<String> texts = row.stream().map(Workbook::text).collect(Collectors.toList());
                if (row.getRowNum() > CsvImport.MAX_ROWS) {
                    throw TableTooLargeException.rows();
                }
                if (!texts.stream().allMatch(String::isEmpty)) {
                    // Empty rows are kept, so that a problem names the row that the spreadsheet shows.
                    while (++lines < row.getRowNum()) {
                        csv.write('\n');
                    }
                    csv.write((CSVFormat.DEFAULT.format(texts.toArray()) + "\n").getBytes(UTF_8));
                }
                if (csv.size() > CsvImport.MAX_BYTES) {
                    throw TableTooLargeException.bytes();
                }
            }
        }
        return csv.toByteArray();
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        Object value = cell.getValue();
        if (cell.getType() == CellType.ERROR) {
            return Objects.toString(cell.getRawValue(), "#N/A");
        }
        if (value instanceof BigDecimal) {
            return number(cell, (BigDecimal) value);
        }
        // A formula that was never calculated has no value, and must not pass for an empty cell.
        return value == null && cell.getFormula() != null
                ? "#VALUE!"
                : Objects.toString(value, "").replaceAll("[\r\n]", " ");
    }

    private static String number(Cell cell, BigDecimal value) {
        String format = LITERALS.matcher(Objects.toString(cell.getDataFormatString(), ""))
                .replaceAll("");
        int formatId = cell.getDataFormatId() == null ? 0 : cell.getDataFormatId();
        if (DATE_PARTS.matcher(format).find() || (formatId >= FIRST_DATE_FORMAT && formatId <= LAST_DATE_FORMAT)) {
            return LocalDate.of(1899, 12, 30).plusDays(value.longValue()).toString();
        }
        if (Math.abs(value.scale()) > Double.MAX_EXPONENT) {
            return "#NUM!";
        }
        String digits = value.round(SHOWN_DIGITS).stripTrailingZeros().toPlainString();
        boolean padded = format.matches("0+") && digits.matches("\\d+") && digits.length() < format.length();
        return padded ? format.substring(digits.length()) + digits : digits;
    }
}

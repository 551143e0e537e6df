package org.mayday.profiles.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mayday.ims.Printable;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Table;

/** Writes a table as lines of CSV that import unchanged, without its secrets. */
public final class CsvExport {
    /** A spreadsheet may split at semicolons or tabs, and would run a formula that follows one. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\t\"\r\n]|^[ #]| $");

    private CsvExport() {}

    public static String header(Table<?> table) {
        return line(Stream.concat(Stream.of("name"), table.columns().stream().map(Column::name))
                .toArray());
    }

    public static String line(Row row) {
        List<Column<?>> columns = row.table().columns();
        List<String> cells = new ArrayList<>();
        cells.add(CellText.escape(row.name()));
        for (int i = 0; i < columns.size(); i++) {
            cells.add(
                    columns.get(i).isSecret() ? "" : CellText.escape(row.texts().get(i)));
        }
        return line(cells.toArray());
    }

    /** Any texts, none of which becomes a formula. */
    public static String line(List<String> texts) {
        return line(texts.stream().map(Printable::of).map(CellText::escape).toArray());
    }

    private static String line(Object[] cells) {
        StringJoiner line = new StringJoiner(",", "", "\r\n");
        for (Object cell : cells) {
            String text = cell.toString();
            line.add(NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text);
        }
        return line.toString();
    }
}

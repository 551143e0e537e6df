package org.mayday.profiles.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Table;

/** Writes a table as lines of CSV that import unchanged, without its secrets. */
public final class CsvExport {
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
        return line(texts.stream().map(CellText::escape).toArray());
    }

    private static String line(Object[] cells) {
        return CSVFormat.DEFAULT.format(cells) + "\r\n";
    }
}

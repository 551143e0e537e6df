package org.mayday.profiles.csv;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Table;

/** Writes a table as CSV that imports unchanged, without its secrets. */
public final class CsvExport {
    private CsvExport() {}

    public static void header(Table<?> table, Appendable out) throws IOException {
        Stream<String> names =
                Stream.concat(Stream.of("name"), table.columns().stream().map(Column::name));
        CSVFormat.DEFAULT.printRecord(out, names.toArray());
    }

    public static void row(Row row, Appendable out) throws IOException {
        List<Column<?>> columns = row.table().columns();
        List<String> cells = new ArrayList<>();
        cells.add(CellText.escape(row.name()));
        for (int i = 0; i < columns.size(); i++) {
            cells.add(
                    columns.get(i).isSecret() ? "" : CellText.escape(row.texts().get(i)));
        }
        CSVFormat.DEFAULT.printRecord(out, cells.toArray());
    }
}

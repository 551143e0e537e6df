package org.mayday.profiles.csv;

import java.util.Locale;

/** A file is past one of the limits of {@link CsvImport}. */
public final class TableTooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private TableTooLargeException(String limit) {
        super("a table may have at most " + limit);
    }

    public static TableTooLargeException bytes() {
        return new TableTooLargeException((CsvImport.MAX_BYTES >> 20) + " MiB");
    }

    public static TableTooLargeException rows() {
        return new TableTooLargeException(String.format(Locale.ROOT, "%,d rows", CsvImport.MAX_ROWS));
    }
}

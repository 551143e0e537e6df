package org.mayday.profiles.csv;

import java.util.Locale;

/** A file is past one of the limits of {@link CsvImport}, or of the {@link HeapLimit}. */
public final class TableTooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private TableTooLargeException(String cause) {
        super(cause);
    }

    public static TableTooLargeException bytes() {
        return new TableTooLargeException("a table may have at most " + (CsvImport.MAX_BYTES >> 20) + " MiB");
    }

    public static TableTooLargeException rows() {
        return new TableTooLargeException(
                String.format(Locale.ROOT, "a table may have at most %,d rows", CsvImport.MAX_ROWS));
    }

    static TableTooLargeException heap(long needed, long free) {
        return new TableTooLargeException(String.format(
                Locale.ROOT,
                "the table needs about %,d MiB more of memory, and the heap has %,d MiB to spare; nothing was changed. Raise -Xmx in JAVA_OPTS",
                needed >> 20,
                free >> 20));
    }
}

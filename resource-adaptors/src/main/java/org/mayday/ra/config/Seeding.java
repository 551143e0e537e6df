package org.mayday.ra.config;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.mayday.profiles.csv.CsvImport;
import org.mayday.profiles.csv.TableTooLargeException;
import org.mayday.profiles.csv.TextFile;
import org.mayday.profiles.model.Integrity;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.model.Tables;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.profiles.table.Table;

/** Fills the tables that are still empty from the files in {@code profiles.dir}. Nothing is stored here. */
final class Seeding {
    private final Map<Table<?>, Path> files = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private Snapshot snapshot;

    /** Throws with one line that names the file if any is refused. */
    Seeding(Snapshot stored, Path folder) {
        snapshot = stored;
        Map<String, Path> found = csvFiles(folder);
        for (Table<?> table : Tables.ALL) {
            Path file = found.remove(table.name() + ".csv");
            if (file != null && stored.rows(table).all().isEmpty()) {
                files.put(table, file);
            }
        }
        found.values().forEach(file -> warnings.add(file + " is ignored, as no table has its name"));
        files.forEach((table, file) -> blaming(file, () -> read(table, file)));
        // A name that points at nothing is the fault of the file that holds it, so those tables are checked first.
        new ArrayDeque<>(files.entrySet())
                .descendingIterator()
                .forEachRemaining(seed -> blaming(seed.getValue(), () -> Integrity.check(snapshot, seed.getKey())));
    }

    Snapshot snapshot() {
        return snapshot;
    }

    Set<Table<?>> tables() {
        return files.keySet();
    }

    List<String> warnings() {
        return warnings;
    }

    private void read(Table<?> table, Path file) {
        try {
            if (Files.size(file) > CsvImport.MAX_BYTES) {
                throw TableTooLargeException.bytes();
            }
            CsvImport<?> csv = new CsvImport<>(snapshot.rows(table), new TextFile(Files.readAllBytes(file)));
            snapshot = snapshot.with(csv.read());
            warnings.addAll(csv.warnings());
        } catch (IOException failure) {
            throw new IllegalStateException("cannot read " + file + ": " + failure, failure);
        }
    }

    private static void blaming(Path file, Runnable step) {
        try {
            step.run();
        } catch (InvalidTableException | TableTooLargeException refused) {
            throw new IllegalStateException(file + ": " + refused.getMessage());
        }
    }

    private static Map<String, Path> csvFiles(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new IllegalStateException("setting profiles.dir: " + folder + " is no folder");
        }
        Map<String, Path> found = new TreeMap<>();
        try (Stream<Path> entries = Files.list(folder)) {
            entries.forEach(file -> found.put(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT), file));
        } catch (IOException failure) {
            throw new IllegalStateException("cannot read " + folder + ": " + failure, failure);
        }
        found.keySet().removeIf(name -> !name.endsWith(".csv"));
        return found;
    }
}

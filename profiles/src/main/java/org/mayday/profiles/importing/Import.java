package org.mayday.profiles.importing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.mayday.profiles.change.Draft;
import org.mayday.profiles.csv.CsvImport;
import org.mayday.profiles.csv.TableTooLargeException;
import org.mayday.profiles.csv.TextFile;
import org.mayday.profiles.model.Tables;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Table;

/** Reads an operator's files into one draft: the tables, then the boundaries, then the cells that lie in them. */
public final class Import {
    public static final String BOUNDARIES = "boundaries";
    public static final String CELLS = "cells";

    private final Draft draft;
    private final ImportOptions options;
    private final Map<Table<?>, Part> tables = new HashMap<>();
    private final List<Part> boundaries = new ArrayList<>();
    private final List<Part> cells = new ArrayList<>();

    private Import(Draft draft, ImportOptions options) {
        this.draft = draft;
        this.options = options;
    }

    public static boolean isKind(String word) {
        return word.equals(BOUNDARIES)
                || word.equals(CELLS)
                || Tables.named(word).isPresent();
    }

    /**
     * Reads all the files.
     *
     * @throws InvalidTableException if one is refused
     * @throws TableTooLargeException if one is past a limit
     */
    public static void into(Draft draft, List<InputFile> files, ImportOptions options) {
        Import all = new Import(draft, options);
        files.forEach(all::sort);
        for (Table<?> table : Tables.ALL) {
            Part part = all.tables.get(table);
            if (part != null) {
                all.read(table, part.text);
            }
        }
        if (!all.boundaries.isEmpty()) {
            BoundaryImport areas = new BoundaryImport(draft, Instant.now());
            all.boundaries.forEach(part -> areas.read(part.file, part.text));
            areas.finish(options.prune);
        }
        if (!all.cells.isEmpty()) {
            CellImport routes = new CellImport(draft);
            all.cells.forEach(part -> routes.read(part.file, new CellList(part.file, part.text, options.columns)));
            routes.finish(options.prune);
        }
    }

    private <R extends Row> void read(Table<R> table, TextFile text) {
        CsvImport<R> csv = new CsvImport<>(draft.snapshot().rows(table), text);
        if (options.merge) {
            draft.edit(table, csv.read().all(), row -> false);
        } else {
            draft.replace(csv.read());
        }
        csv.warnings().forEach(draft::warn);
    }

    private void sort(InputFile file) {
        if (!file.isZip()) {
            add(file, file.kind.isEmpty() ? file.stem() : file.kind, file.text());
            return;
        }
        Map<String, TextFile> sheets = Workbook.sheetsOf(file);
        String wanted = file.kind.isEmpty() && sheets.size() == 1 && isKind(file.stem()) ? file.stem() : file.kind;
        List<String> named = sheets.keySet().stream()
                .filter(sheet -> wanted.isEmpty() ? isKind(kindOf(sheet)) : wanted.equals(kindOf(sheet)))
                .collect(Collectors.toList());
        String kind = file.kind.isEmpty() ? file.stem() : file.kind;
        List<String> read = named.isEmpty() ? Collections.singletonList(onlySheet(file, kind, sheets)) : named;
        sheets.forEach((sheet, text) -> {
            if (read.contains(sheet)) {
                add(file, named.isEmpty() ? kind : kindOf(sheet), text);
            } else {
                draft.warn(file.name + ": the sheet " + sheet + " is not read");
            }
        });
    }

    /** Of sheets whose names say nothing: the only one, or the only one with the table's columns. */
    private static String onlySheet(InputFile file, String kind, Map<String, TextFile> sheets) {
        Map<String, TextFile> fitting = new HashMap<>(sheets);
        if (fitting.size() > 1) {
            Tables.named(kind).ifPresent(table -> fitting.values().removeIf(text -> !CsvImport.looksLike(table, text)));
        }
        if (fitting.size() != 1) {
            throw file.refusal(
                    sheets.isEmpty()
                            ? "the workbook is empty"
                            : "name the sheet to read after its table; the sheets are " + sheets.keySet());
        }
        return fitting.keySet().iterator().next();
    }

    private static String kindOf(String sheet) {
        return sheet.trim().toLowerCase(Locale.ROOT).replaceAll("[ _]", "-");
    }

    private void add(InputFile file, String kind, TextFile text) {
        Part part = new Part(file, text);
        Optional<Table<?>> table = Tables.named(kind);
        if (GeoJson.looksLike(text)) {
            if (!file.kind.isEmpty() && !kind.equals(BOUNDARIES)) {
                throw file.refusal("the file is JSON; a table is CSV or .xlsx, and GeoJSON is imported as boundaries");
            }
            boundaries.add(part);
        } else if (table.isPresent()) {
            if (tables.put(table.get(), part) != null) {
                throw file.refusal("another file holds the table " + kind + " too");
            }
        } else if (kind.equals(BOUNDARIES)) {
            throw file.refusal("the file is no GeoJSON; export the layer as GeoJSON in WGS 84");
        } else if (kind.equals(CELLS) || CellList.looksLike(text, options.columns)) {
            cells.add(part);
        } else {
            throw file.refusal(
                    "cannot tell what the file holds; say which it is of " + Tables.ALL + ", boundaries or cells");
        }
    }

    /** A file, or one sheet of it. */
    private static final class Part {
        final InputFile file;
        final TextFile text;

        Part(InputFile file, TextFile text) {
            this.file = file;
            this.text = text;
        }
    }
}

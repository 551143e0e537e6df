package org.mayday.profiles.importing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mayday.profiles.change.Draft;
import org.mayday.profiles.csv.CsvImport;
import org.mayday.profiles.csv.TextFile;
import org.mayday.profiles.maps.GeoJson;
import org.mayday.profiles.maps.Kml;
import org.mayday.profiles.maps.Layer;
import org.mayday.profiles.maps.Shapefile;
import org.mayday.profiles.model.Tables;
import org.mayday.profiles.rows.Place;
import org.mayday.profiles.rows.Subscriber;
import org.mayday.profiles.table.BadValueException;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.profiles.table.Problem;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Rows;
import org.mayday.profiles.table.Table;

/** Reads an operator's files into one draft: the tables, then SIMs, then boundaries, then the cells that lie in them. */
public final class Import {
    public static final String BOUNDARIES = "boundaries";
    public static final String CELLS = "cells";
    public static final String SIMS = "sims";

    private final Draft draft;
    private final ImportOptions options;
    private final Map<Table<?>, Part> tables = new HashMap<>();
    private final List<Consumer<BoundaryImport>> boundaries = new ArrayList<>();
    private final List<Part> cells = new ArrayList<>();
    private final List<Part> sims = new ArrayList<>();
    private final List<Part> places = new ArrayList<>();

    private Import(Draft draft, ImportOptions options) {
        this.draft = draft;
        this.options = options;
    }

    public static boolean isKind(String word) {
        return Arrays.asList(BOUNDARIES, CELLS, SIMS).contains(word)
                || Tables.named(word).isPresent();
    }

    /**
     * Reads all the files. Faulty rows are left in the draft's problems, so that its check names them with all others.
     *
     * @throws InvalidTableException if a file is refused as a whole
     * @throws TableTooLargeException if one is past a limit
     */
    public static void into(Draft draft, List<InputFile> files, ImportOptions options) {
        try {
            checkFields(options);
            Import all = new Import(draft, options);
            files.forEach(all::sort);
            all.read();
        } catch (InvalidTableException refused) {
            draft.problems().add(refused);
            draft.problems().throwIfAny();
        }
    }

    private static void checkFields(ImportOptions options) {
        Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Stream.<ListField[]>of(BoundaryField.values(), CellField.values(), PlaceField.values(), SimField.values())
                .flatMap(Stream::of)
                .forEach(field -> known.add(field.toString()));
        for (String field : options.columns.keySet()) {
            if (!known.contains(field)) {
                throw new InvalidTableException(new Problem("--column", 0, "", "", field, "expected one of " + known));
            }
        }
    }

    private void read() {
        for (Table<?> table : Tables.ALL) {
            Part part = tables.get(table);
            if (part != null) {
                read(table, part.text);
            }
        }
        if (!sims.isEmpty()) {
            SimImport subscribers = new SimImport(draft);
            sims.forEach(part -> subscribers.read(part.file, part.text, options));
            subscribers.finish();
        }
        if (!boundaries.isEmpty()) {
            BoundaryImport areas = new BoundaryImport(draft, options, Instant.now());
            boundaries.forEach(layer -> layer.accept(areas));
            areas.finish(options.prune);
        }
        if (!cells.isEmpty()) {
            CellImport routes = new CellImport(draft);
            cells.forEach(part -> routes.read(part.file, CellList.forRoutes(part.file, part.text, options)));
            routes.finish(options.prune);
        }
        if (!places.isEmpty()) {
            PlaceImport rows = new PlaceImport(draft);
            places.forEach(part -> rows.read(part.file, CellList.forPlaces(part.file, part.text, options)));
            rows.finish(options.prune);
        }
    }

    private <R extends Row> void read(Table<R> table, TextFile text) {
        CsvImport<R> csv = new CsvImport<>(draft.snapshot().rows(table), text);
        Rows<R> rows = csv.read(draft.problems());
        if (options.merge) {
            draft.edit(table, rows.all(), row -> false);
        } else {
            draft.replace(rows);
        }
        csv.warnings().forEach(draft::warn);
    }

    private void sort(InputFile file) {
        if (InputFile.isGeoPackage(file.bytes)) {
            throw file.refusal("a GeoPackage is read by the command mayday profile import, and not by the node");
        }
        if (Shapefile.looksLike(file.bytes)) {
            throw file.refusal("zip the .shp together with its .dbf, .prj and .cpg");
        }
        if (!file.isZip()) {
            add(file, file.kind.isEmpty() ? file.stem() : file.kind, file.text());
            return;
        }
        ZipArchive archive = new ZipArchive(file);
        if (Workbook.isIn(archive)) {
            sortSheets(file, Workbook.sheetsOf(file, archive));
        } else {
            ArchivedMaps.of(file, archive, options, draft)
                    .forEach((name, layer) -> addMap(file, file.name + "/" + name, layer));
        }
    }

    private void sortSheets(InputFile file, Map<String, TextFile> sheets) {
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

    /** Of sheets whose names say nothing: the only one, or the only one with the columns that are wanted. */
    private String onlySheet(InputFile file, String kind, Map<String, TextFile> sheets) {
        Map<String, TextFile> fitting = new HashMap<>(sheets);
        if (fitting.size() > 1) {
            fitting.values().removeIf(text -> !fits(kind, text));
        }
        if (fitting.size() != 1) {
            throw file.refusal(
                    sheets.isEmpty()
                            ? "the workbook is empty"
                            : "name the sheet to read after its table, or cells or sims; the sheets are "
                                    + sheets.keySet());
        }
        return fitting.keySet().iterator().next();
    }

    private boolean fits(String kind, TextFile text) {
        Optional<Table<?>> table = Tables.named(kind);
        if (table.isPresent()) {
            boolean listsPlaces = kind.equals(Place.TABLE.name()) && PlaceImport.isList(text, options);
            return CsvImport.looksLike(table.get(), text) || holdsSims(kind, text) || listsPlaces;
        }
        return holdsSims(kind, text) || (!kind.equals(SIMS) && CellList.looksLike(text, options));
    }

    /** A file for the table of subscribers may be a vendor's. */
    private boolean holdsSims(String kind, TextFile text) {
        boolean may = kind.equals(SIMS) || !isKind(kind) || kind.equals(Subscriber.TABLE.name());
        return may && SimList.looksLike(text, options);
    }

    private static String kindOf(String sheet) {
        return sheet.trim().toLowerCase(Locale.ROOT).replaceAll("[ _]", "-");
    }

    private void add(InputFile file, String kind, TextFile text) {
        Part part = new Part(file, text);
        Optional<Table<?>> table = Tables.named(kind);
        if (kind.equals(SIMS) || holdsSims(kind, text)) {
            sims.add(part);
        } else if (GeoJson.looksLike(text)) {
            addMap(file, file.name, () -> new GeoJson(text));
        } else if (Kml.looksLike(text)) {
            addMap(file, file.name, () -> ArchivedMaps.kml(file, text, draft));
        } else if (kind.equals(Place.TABLE.name()) && PlaceImport.isList(text, options)) {
            places.add(part);
        } else if (table.isPresent()) {
            if (tables.put(table.get(), part) != null) {
                throw file.refusal("another file holds the table " + kind + " too");
            }
        } else if (kind.equals(BOUNDARIES)) {
            throw file.refusal("the file is no GeoJSON, KML, KMZ, zipped Shapefile or GeoPackage");
        } else if (kind.equals(CELLS) || CellList.looksLike(text, options)) {
            cells.add(part);
        } else if (text.size() == 0) {
            throw file.refusal("the file is empty");
        } else {
            throw file.refusal("cannot tell what the file holds; say which it is of " + Tables.ALL
                    + ", boundaries, cells or sims");
        }
    }

    private void addMap(InputFile file, String name, Supplier<Layer> layer) {
        if (!file.kind.isEmpty() && !file.kind.equals(BOUNDARIES)) {
            throw file.refusal(
                    "the file is JSON or a map; a table is CSV or .xlsx, and a map is imported as boundaries");
        }
        boundaries.add(areas -> {
            try {
                areas.read(name, layer.get());
            } catch (BadValueException bad) {
                throw new InvalidTableException(new Problem(name, 0, "", "", "", String.valueOf(bad.getMessage())));
            }
        });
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

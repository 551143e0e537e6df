package org.mayday.ops.cli.client;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.mayday.profiles.csv.CsvImport;
import org.mayday.profiles.csv.TableTooLargeException;
import org.mayday.profiles.importing.Import;
import org.mayday.profiles.importing.ImportOptions;
import org.mayday.profiles.importing.InputFile;
import picocli.CommandLine.Option;

/** How the files of {@code import} and {@code check} are named and read. */
final class FileOptions {
    static final String FILES =
            "CSV, .xlsx, GeoJSON, Shapefile, GeoPackage, KML or KMZ files, gzipped or not, or folders of them; - is stdin. KIND is a table, boundaries, cells or sims. Without it, the file's name, its sheets or its content tell.";

    private static final Pattern ENDINGS =
            Pattern.compile("(?i)[^.~].*\\.(?:csv|tsv|xlsx|geojson|json|shp|gpkg|kml|kmz)(?:\\.gz)?");

    @Option(
            names = "--charset",
            paramLabel = "NAME",
            description = "The code page of files that are not Unicode, such as windows-1251.")
    @Nullable
    Charset charset;

    @Option(
            names = "--column",
            paramLabel = "FIELD=TITLE",
            description =
                    "The file's own title for a field. Boundaries: name, uri, psap, psaps, service, effective, expire. Cells: lat, lon, radio, mcc, mnc, plmn, lac, cell, enb, gnb, gnbbits, eci, nci, ecgi, ncgi, cgi. SIMs: imsi, msisdn, k, op, opc, amf, sqn.")
    Map<String, String> columns = new LinkedHashMap<>();

    @Option(names = "--layer", paramLabel = "NAME", description = "A layer to read of a map that has several.")
    List<String> layers = new ArrayList<>();

    @Option(names = "--crs", paramLabel = "EPSG:CODE", description = "The maps' coordinate system, whatever they say.")
    @Nullable
    String crs;

    @Option(names = "--gnb-bits", paramLabel = "N", description = "The length of a gNB id, from 22 to 32.")
    @Nullable
    Integer gnbBits;

    @Option(names = "--skip-invalid", description = "Leaves out the faulty rows of a cell list, and lists them.")
    boolean skipInvalid;

    ImportOptions options() {
        return new ImportOptions(false, false, columns, layers, crs, gnbBits, skipInvalid);
    }

    /** The same, as parameters of a request. */
    NodeAddress addTo(NodeAddress address) {
        columns.forEach((field, title) -> address.with("column", field + "=" + title));
        layers.forEach(layer -> address.with("layer", layer));
        return address.with("charset", charset)
                .with("crs", crs)
                .with("gnbBits", gnbBits)
                .with("skipInvalid", skipInvalid);
    }

    /** A file with what it is said to hold, or the empty string. */
    static final class Given {
        final String name;
        final String kind;
        final byte[] bytes;

        private Given(String name, String kind, byte[] bytes) {
            this.name = name;
            this.kind = kind;
            this.bytes = bytes;
        }
    }

    /** Takes {@code FILE}, {@code KIND=FILE} and {@code KIND FILE}. */
    List<Given> read(List<String> words) {
        List<Given> files = new ArrayList<>();
        for (Iterator<String> each = words.iterator(); each.hasNext(); ) {
            String word = each.next();
            String[] sides = word.split("=", 2);
            if (sides.length == 2 && Import.isKind(sides[0])) {
                add(sides[1], sides[0], files);
            } else if (Import.isKind(word) && each.hasNext()) {
                add(each.next(), word, files);
            } else {
                add(word, "", files);
            }
        }
        return files;
    }

    private void add(String name, String kind, List<Given> files) {
        try {
            if (name.equals("-")) {
                addContent("stdin", kind, bounded(System.in), files);
            } else if (Files.isDirectory(Path.of(name))) {
                addFolder(name, kind, files);
            } else if (Files.size(Path.of(name)) > CsvImport.MAX_BYTES) {
                throw TableTooLargeException.bytes();
            } else if (name.matches("(?i).*\\.shp")) {
                addContent(String.valueOf(Path.of(name).getFileName()), kind, zipped(Path.of(name)), files);
            } else {
                try (InputStream in = Files.newInputStream(Path.of(name))) {
                    addContent(String.valueOf(Path.of(name).getFileName()), kind, bounded(in), files);
                }
            }
        } catch (IOException | InvalidPathException unreadable) {
            String cause = unreadable instanceof NoSuchFileException
                    ? "there is no such file"
                    : unreadable.getClass().getSimpleName();
            throw new CommandException(CommandException.REFUSED, "cannot read " + name + ": " + cause);
        }
    }

    /** The node cannot read a GeoPackage, so it gets each layer as GeoJSON. */
    private void addContent(String name, String kind, byte[] bytes, List<Given> files) throws IOException {
        Optional<byte[]> database = new InputFile(name, kind, bytes, charset).geoPackage();
        if (database.isPresent()) {
            GeoPackage.toGeoJson(name, database.get(), options())
                    .forEach((layer, json) -> files.add(new Given(name + " (" + layer + ")", kind, json)));
        } else {
            files.add(new Given(name, kind, bytes));
        }
    }

    /** A Shapefile is the files beside each other that have one name. */
    private static byte[] zipped(Path shp) throws IOException {
        String stem = Pattern.quote(shp.getFileName().toString().replaceFirst("...$", ""));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Stream<Path> beside = Files.list(shp.toAbsolutePath().getParent());
                ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Path part : beside.filter(file -> file.getFileName().toString().matches(stem + "(?i:shp|dbf|prj|cpg)"))
                    .toList()) {
                zip.putNextEntry(new ZipEntry(part.getFileName().toString()));
                try (InputStream in = Files.newInputStream(part)) {
                    zip.write(bounded(in));
                }
            }
        }
        return bytes.toByteArray();
    }

    private void addFolder(String name, String kind, List<Given> files) throws IOException {
        try (Stream<Path> entries = Files.list(Path.of(name))) {
            List<Path> found = entries.filter(file -> Files.isRegularFile(file)
                            && ENDINGS.matcher(file.getFileName().toString()).matches())
                    .sorted()
                    .toList();
            if (found.isEmpty()) {
                throw new CommandException(CommandException.REFUSED, name + " holds no table or map");
            }
            found.forEach(file -> add(file.toString(), kind, files));
        }
    }

    private static byte[] bounded(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(CsvImport.MAX_BYTES + 1);
        if (bytes.length > CsvImport.MAX_BYTES) {
            throw TableTooLargeException.bytes();
        }
        return bytes;
    }
}

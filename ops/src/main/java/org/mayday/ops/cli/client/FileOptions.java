package org.mayday.ops.cli.client;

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
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mayday.profiles.csv.CsvImport;
import org.mayday.profiles.csv.TableTooLargeException;
import org.mayday.profiles.importing.Import;
import picocli.CommandLine.Option;

/** How the files of {@code import} and {@code check} are named and read. */
final class FileOptions {
    static final String FILES =
            "CSV, .xlsx or GeoJSON files, gzipped or not, or folders of them; - is stdin. KIND is a table, boundaries or cells. Without it, the file's name, its sheets or its content tell.";

    private static final Pattern ENDINGS = Pattern.compile("(?i)[^.~].*\\.(?:csv|tsv|xlsx|geojson|json)(?:\\.gz)?");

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
                    "A cell list's title for lat, lon, radio, mcc, mnc, plmn, lac, cell, eci, nci, ecgi, ncgi or cgi.")
    Map<String, String> columns = new LinkedHashMap<>();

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
    static List<Given> read(List<String> words) {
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

    private static void add(String name, String kind, List<Given> files) {
        try {
            if (name.equals("-")) {
                files.add(new Given("stdin", kind, bounded(System.in)));
            } else if (Files.isDirectory(Path.of(name))) {
                addFolder(name, kind, files);
            } else if (Files.size(Path.of(name)) > CsvImport.MAX_BYTES) {
                throw TableTooLargeException.bytes();
            } else {
                try (InputStream in = Files.newInputStream(Path.of(name))) {
                    files.add(new Given(String.valueOf(Path.of(name).getFileName()), kind, bounded(in)));
                }
            }
        } catch (IOException | InvalidPathException unreadable) {
            String cause = unreadable instanceof NoSuchFileException
                    ? "there is no such file"
                    : unreadable.getClass().getSimpleName();
            throw new CommandException(CommandException.REFUSED, "cannot read " + name + ": " + cause);
        }
    }

    private static void addFolder(String name, String kind, List<Given> files) throws IOException {
        try (Stream<Path> entries = Files.list(Path.of(name))) {
            List<Path> found = entries.filter(file -> Files.isRegularFile(file)
                            && ENDINGS.matcher(file.getFileName().toString()).matches())
                    .sorted()
                    .toList();
            if (found.isEmpty()) {
                throw new CommandException(CommandException.REFUSED, name + " holds no CSV, .xlsx or GeoJSON file");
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

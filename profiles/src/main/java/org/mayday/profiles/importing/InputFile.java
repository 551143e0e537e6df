package org.mayday.profiles.importing;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.mayday.profiles.csv.CsvImport;
import org.mayday.profiles.csv.HeapLimit;
import org.mayday.profiles.csv.TableTooLargeException;
import org.mayday.profiles.csv.TextFile;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.profiles.table.Problem;

/** A file that an operator has given, unpacked if it came compressed. */
public final class InputFile {
    private static final int BUFFER = 1 << 16;

    final String name;

    /** What the operator says it holds: a table's name, {@code boundaries}, {@code cells} or {@code sims}; or empty. */
    final String kind;

    final byte[] bytes;
    final @Nullable Charset charset;

    public InputFile(String name, String kind, byte[] bytes, @Nullable Charset charset) {
        this.name = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        this.kind = kind;
        this.charset = charset;
        this.bytes = bytes.length > 2 && bytes[0] == 0x1F && bytes[1] == (byte) 0x8B ? unpack(bytes) : bytes;
    }

    /** The GeoPackage that this file is, or that is the only map in it. */
    public Optional<byte[]> geoPackage() {
        if (!isZip()) {
            return isGeoPackage(bytes) ? Optional.of(bytes) : Optional.empty();
        }
        ZipArchive archive = new ZipArchive(this);
        List<String> maps = archive.names(".*\\.(?:gpkg|shp|kml|geojson)");
        return maps.size() == 1
                ? Optional.of(archive.content(maps.get(0))).filter(InputFile::isGeoPackage)
                : Optional.empty();
    }

    public byte[] content() {
        return bytes.clone();
    }

    boolean isZip() {
        return bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
    }

    static boolean isGeoPackage(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, 16), StandardCharsets.ISO_8859_1)
                .equals("SQLite format 3\0");
    }

    TextFile text() {
        return new TextFile(bytes, charset);
    }

    /** The name without its endings, in lower case. */
    String stem() {
        return name.toLowerCase(Locale.ROOT).replaceFirst("\\..*", "");
    }

    InvalidTableException refusal(String cause) {
        return new InvalidTableException(new Problem(name, 0, "", "", "", cause));
    }

    private byte[] unpack(byte[] packed) {
        try {
            // Measured first, so that a file past the limit takes no memory.
            long size = measure(new GZIPInputStream(new ByteArrayInputStream(packed), BUFFER), CsvImport.MAX_BYTES);
            if (size > CsvImport.MAX_BYTES) {
                throw TableTooLargeException.bytes();
            }
            HeapLimit.require(size);
            byte[] whole = new byte[(int) size];
            try (DataInputStream in =
                    new DataInputStream(new GZIPInputStream(new ByteArrayInputStream(packed), BUFFER))) {
                in.readFully(whole);
            }
            return whole;
        } catch (IOException damaged) {
            throw refusal("the gzip file is damaged or cut short");
        }
    }

    /** Reads to the end, or until the limit is passed, and gives the number of bytes. */
    static long measure(InputStream in, long limit) throws IOException {
        byte[] buffer = new byte[BUFFER];
        long size = 0;
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            size += read;
            if (size > limit) {
                break;
            }
        }
        return size;
    }
}

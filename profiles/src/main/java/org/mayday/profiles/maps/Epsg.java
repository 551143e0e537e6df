package org.mayday.profiles.maps;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.locationtech.proj4j.CRSFactory;

/** A coordinate system of the EPSG dataset that comes with Proj4J. */
final class Epsg {
    /** A datum's code is that of its geographic system plus this. */
    private static final int DATUM_OFFSET = 2000;

    final String name;
    final String parameters;

    private Epsg(String name, String parameters) {
        this.name = name;
        this.parameters = parameters;
    }

    static Optional<Epsg> system(int code) {
        String start = "<" + code + ">";
        try (BufferedReader lines = open("nad/epsg")) {
            String comment = "";
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.startsWith(start)) {
                    String parameters =
                            line.substring(start.length()).replace("<>", "").replace("+no_defs", "");
                    return Optional.of(new Epsg(comment.replace("#", "").trim(), parameters.trim()));
                }
                comment = line;
            }
            return Optional.empty();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The geographic system of a datum, by its name at EPSG or at Esri. */
    static Optional<Epsg> ofDatum(String datum) {
        String wanted = key(datum);
        try (BufferedReader lines = open("gdal_datum.csv")) {
            for (CSVRecord row : CSVFormat.DEFAULT.parse(lines)) {
                boolean named = key(row.get(1)).equals(wanted)
                        || key(row.get(row.size() - 1)).equals(wanted);
                if (named && !wanted.isEmpty() && row.get(0).matches("6\\d{3}")) {
                    return system(Integer.parseInt(row.get(0)) - DATUM_OFFSET)
                            .filter(system -> system.parameters.startsWith("+proj=longlat"));
                }
            }
            return Optional.empty();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String key(String datum) {
        return datum.replaceAll("^D_|[^\\p{Alnum}+]", "").toLowerCase(Locale.ROOT);
    }

    private static BufferedReader open(String file) {
        InputStream in = CRSFactory.class.getClassLoader().getResourceAsStream("proj4/" + file);
        return new BufferedReader(new InputStreamReader(Objects.requireNonNull(in, file), StandardCharsets.ISO_8859_1));
    }
}

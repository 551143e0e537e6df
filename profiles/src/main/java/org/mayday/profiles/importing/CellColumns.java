package org.mayday.profiles.importing;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.mayday.profiles.csv.CellText;
import org.mayday.profiles.csv.TextFile;

/** Where a cell list has its header, and which of its columns holds what. */
final class CellColumns {
    /** What a column can hold, with the titles that it is known by. */
    enum Field {
        RADIO("rat technology tech"),
        MCC,
        MNC("net"),
        PLMN,
        LAC("area tac"),
        ECGI,
        NCGI,
        CGI,
        ECI,
        NCI,
        CELL("cellid ci cid"),
        LAT("latitude"),
        LON("longitude lng long");

        private final String titles;

        Field() {
            titles = toString();
        }

        Field(String others) {
            titles = toString() + " " + others;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final String[] OPEN_CELL_ID =
            "radio,mcc,net,area,cell,unit,lon,lat,range,samples,changeable,created,updated,averageSignal"
                    .split(",", -1);
    private static final Pattern OPEN_CELL_ID_ROW = Pattern.compile("(?i)\\W*(?:GSM|UMTS|LTE|NR|CDMA)\\W*");
    private static final char[] DELIMITERS = {',', ';', '\t', '|'};
    private static final int LINES_SEARCHED = 100;
    private static final int LONGEST_LINE = 10_000;

    /** The lines before the first cell. */
    final int linesAbove;

    final char delimiter;
    final int width;
    private final Map<Field, Integer> places = new EnumMap<>(Field.class);

    private CellColumns(int linesAbove, char delimiter, String[] titles, Map<String, String> named) {
        this.linesAbove = linesAbove;
        this.delimiter = delimiter;
        width = titles.length;
        List<String> keys = Stream.of(titles).map(CellColumns::key).collect(Collectors.toList());
        for (Field field : Field.values()) {
            String own = named.get(field.toString());
            Stream<String> wanted = own == null ? Stream.of(field.titles.split(" ", -1)) : Stream.of(key(own));
            wanted.map(keys::indexOf)
                    .filter(place -> place >= 0)
                    .findFirst()
                    .ifPresent(place -> places.put(field, place));
        }
    }

    /** By the first line that names a position's columns, or that is a row of OpenCelliD's. */
    static Optional<CellColumns> find(TextFile text, Map<String, String> named) {
        try (BufferedReader lines = text.open()) {
            String line = lines.readLine();
            for (int above = 0; line != null && line.length() < LONGEST_LINE && above < LINES_SEARCHED; above++) {
                for (char delimiter : DELIMITERS) {
                    String[] titles = line.split(Pattern.quote(String.valueOf(delimiter)), -1);
                    boolean bare = titles.length >= OPEN_CELL_ID.length
                            && OPEN_CELL_ID_ROW.matcher(titles[0]).matches();
                    CellColumns columns = bare
                            ? new CellColumns(above, delimiter, OPEN_CELL_ID, Collections.emptyMap())
                            : new CellColumns(above + 1, delimiter, titles, named);
                    if (columns.has(Field.LAT) && columns.has(Field.LON)) {
                        return Optional.of(columns);
                    }
                }
                line = lines.readLine();
            }
            return Optional.empty();
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
    }

    boolean has(Field field) {
        return places.containsKey(field);
    }

    /** Empty if the list has no such column. */
    String text(CSVRecord record, Field field) {
        Integer place = places.get(field);
        return place == null || place >= record.size()
                ? ""
                : CellText.unescape(record.get(place).replace('\u00A0', ' '));
    }

    private static String key(String title) {
        return title.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
    }
}

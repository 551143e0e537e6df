package org.mayday.profiles.importing;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mayday.profiles.change.Draft;
import org.mayday.profiles.csv.TextFile;
import org.mayday.profiles.table.Problems;

/** A file of cells with their positions: OpenCelliD's, or one with named columns. */
final class CellList {
    private static final String COLUMNS =
            "a cell list needs the columns lat and lon, and one of ecgi, ncgi, cgi, eci, nci,"
                    + " or cell with radio, enb or gnb";
    private static final List<String> OPEN_CELL_ID =
            Arrays.asList("radio,mcc,net,area,cell,unit,lon,lat,range,samples,changeable,created,updated,averageSignal"
                    .split(",", -1));
    private static final Pattern OPEN_CELL_ID_ROW =
            Pattern.compile("[\\w-]*,-?\\d*,-?\\d*,-?\\d*,-?\\d*,-?\\d*,-?[\\d.,]+,.*");

    /** A column that may hold the id of a base station. */
    private static final Pattern STATION =
            Pattern.compile("(?:site|node|e?nb|gnb|[eg]nodeb|bts|(?:base)?station)(?:id|no|nr|num|number)");

    private final InputFile file;
    private final TextFile text;
    private final ImportOptions options;
    private final ListColumns<CellField> columns;

    /** Takes each row; it may throw {@link BadValueException}. */
    interface Rows {
        void accept(int number, CellRow row);
    }

    CellList(InputFile file, TextFile text, ImportOptions options) {
        this.file = file;
        this.text = text;
        this.options = options;
        columns = find(text, options).orElseThrow(() -> file.refusal("found no header line; " + COLUMNS));
        columns.check(file, CellField.values(), options.columns);
        boolean byParts = columns.has(CellField.CELL) && hasAny(CellField.RADIO, CellField.ENB, CellField.GNB);
        if (!byParts && !hasAny(CellField.ECGI, CellField.NCGI, CellField.CGI, CellField.ECI, CellField.NCI)) {
            throw file.refusal("cannot tell which cell a row is for; " + COLUMNS);
        }
    }

    static boolean looksLike(TextFile text, ImportOptions options) {
        return find(text, options).isPresent();
    }

    private static Optional<ListColumns<CellField>> find(TextFile text, ImportOptions options) {
        return ListColumns.find(text, (above, delimiter, cells) -> {
            boolean bare = cells.size() >= OPEN_CELL_ID.size()
                    && OPEN_CELL_ID_ROW.matcher(String.join(",", cells)).matches();
            ListColumns<CellField> found = bare
                    ? new ListColumns<>(above, delimiter, OPEN_CELL_ID, CellField.values(), Collections.emptyMap())
                    : new ListColumns<>(above + 1, delimiter, cells, CellField.values(), options.columns);
            return Optional.of(found).filter(any -> found.has(CellField.LAT) && found.has(CellField.LON));
        });
    }

    private boolean hasAny(CellField... fields) {
        return Stream.of(fields).anyMatch(columns::has);
    }

    /** Lists that count the measurements behind each cell come from the crowd, and hold junk. */
    boolean isCrowdSourced() {
        return columns.otherTitles().map(ListColumns::key).anyMatch("samples"::equals);
    }

    /** The title of an ignored column that may say which base station a cell belongs to. */
    Optional<String> stationColumn() {
        return columns.otherTitles()
                .filter(title -> STATION.matcher(ListColumns.key(title)).matches())
                .findFirst();
    }

    /** Gives each row that is not empty. The faulty ones are left out of the draft, or refuse it. */
    void forEach(Draft draft, Rows action) {
        boolean skips = options.skipInvalid || isCrowdSourced();
        Problems faulty = new Problems();
        AtomicLong good = new AtomicLong();
        ListColumns.RowAction<CellField> reader = (number, cells) -> {
            action.accept(number, new CellRow(cells, options.gnbBits));
            good.incrementAndGet();
        };
        columns.forEach(file, text, reader, problem -> {
            faulty.add(problem);
            if (skips) {
                draft.leaveOut(problem.toString());
            }
        });
        // A list with more junk than cells is being misread.
        if (!skips || faulty.total() > good.get()) {
            faulty.throwIfAny();
        } else if (faulty.total() > 0) {
            draft.warn(file.name + ": rows that cannot be right are left out: " + faulty.total());
        }
    }
}

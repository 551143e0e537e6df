package org.mayday.profiles.importing;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mayday.ims.Plmn;
import org.mayday.ims.Position;
import org.mayday.ims.RadioId;
import org.mayday.profiles.change.Draft;
import org.mayday.profiles.csv.CsvImport;
import org.mayday.profiles.csv.TableTooLargeException;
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

    private static final ListField[] FOR_PLACES = Stream.concat(
                    Stream.of(CellField.values()), Stream.of(PlaceField.values()))
            .toArray(ListField[]::new);

    private final InputFile file;
    private final TextFile text;
    private final ImportOptions options;
    private final ListColumns<ListField> columns;

    /** Takes each row; it may throw {@link BadValueException}. */
    interface Rows {
        void accept(int number, CellRow row);
    }

    /** Takes each cell of the home networks; it may throw {@link BadValueException}. */
    interface OwnCells {
        void accept(int number, CellRow row, RadioId cell);
    }

    static CellList forRoutes(InputFile file, TextFile text, ImportOptions options) {
        return new CellList(file, text, options, CellField.values());
    }

    /** It may also list access points and subnets, and needs no positions. */
    static CellList forPlaces(InputFile file, TextFile text, ImportOptions options) {
        return new CellList(file, text, options, FOR_PLACES);
    }

    private CellList(InputFile file, TextFile text, ImportOptions options, ListField[] fields) {
        this.file = file;
        this.text = text;
        this.options = options;
        columns = find(text, options, fields).orElseThrow(() -> file.refusal("found no header line; " + COLUMNS));
        columns.check(file, fields, options.columns);
        boolean byParts = columns.has(CellField.CELL) && hasAny(CellField.RADIO, CellField.ENB, CellField.GNB);
        if (!byParts
                && !hasAny(
                        CellField.ECGI,
                        CellField.NCGI,
                        CellField.CGI,
                        CellField.ECI,
                        CellField.NCI,
                        PlaceField.WLAN,
                        PlaceField.SUBNET)) {
            throw file.refusal("cannot tell which cell a row is for; " + COLUMNS);
        }
    }

    static boolean looksLike(TextFile text, ImportOptions options) {
        return find(text, options, CellField.values()).isPresent();
    }

    static boolean looksLikePlaces(TextFile text, ImportOptions options) {
        return find(text, options, FOR_PLACES).isPresent();
    }

    private static Optional<ListColumns<ListField>> find(TextFile text, ImportOptions options, ListField[] fields) {
        return ListColumns.find(text, (above, delimiter, cells) -> {
            boolean bare = cells.size() >= OPEN_CELL_ID.size()
                    && OPEN_CELL_ID_ROW.matcher(String.join(",", cells)).matches();
            ListColumns<ListField> found = bare
                    ? new ListColumns<>(above, delimiter, OPEN_CELL_ID, fields, Collections.emptyMap())
                    : new ListColumns<>(above + 1, delimiter, cells, fields, options.columns);
            boolean described = Stream.of(PlaceField.values()).anyMatch(found::has)
                    && Stream.<ListField>of(
                                    PlaceField.WLAN,
                                    PlaceField.SUBNET,
                                    CellField.ECGI,
                                    CellField.NCGI,
                                    CellField.CGI,
                                    CellField.ECI,
                                    CellField.NCI,
                                    CellField.CELL)
                            .anyMatch(found::has);
            return Optional.of(found)
                    .filter(any -> described || (found.has(CellField.LAT) && found.has(CellField.LON)));
        });
    }

    private boolean hasAny(ListField... fields) {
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

    /** Gives each cell of the home networks, and each row that is for an access point or a subnet. */
    void forEachCell(Draft draft, OwnCells cells, Rows others) {
        List<Plmn> home = draft.snapshot().network().homePlmns();
        AtomicInteger own = new AtomicInteger();
        AtomicInteger foreign = new AtomicInteger();
        Map<RadioId, Optional<Position>> smallIds = new HashMap<>();
        forEach(draft, (number, row) -> {
            boolean other = !row.text(PlaceField.WLAN).isEmpty()
                    || !row.text(PlaceField.SUBNET).isEmpty();
            Optional<RadioId> cell = other ? Optional.empty() : row.id(home);
            if (!other && !cell.isPresent()) {
                foreign.incrementAndGet();
            } else if (own.incrementAndGet() > CsvImport.MAX_ROWS) {
                throw TableTooLargeException.rows();
            } else if (cell.isPresent()) {
                refuseLocalId(number, row, cell.get(), smallIds);
                cells.accept(number, row, cell.get());
            } else {
                others.accept(number, row);
            }
        });
        if (own.get() == 0) {
            throw file.refusal(
                    foreign.get() == 0
                            ? "the file lists no cell"
                            : "none of its cells belongs to the homePlmns " + home);
        }
        if (foreign.get() > 0) {
            draft.warn(file.name + ": cells of other networks than " + home + ", or of CDMA, are skipped: " + foreign);
        }
    }

    private void refuseLocalId(int number, CellRow row, RadioId cell, Map<RadioId, Optional<Position>> smallIds) {
        if (!row.mayBeLocal(cell) || isCrowdSourced()) {
            return;
        }
        boolean repeated =
                !smallIds.computeIfAbsent(cell, first -> row.position()).equals(row.position());
        if (repeated || stationColumn().isPresent()) {
            throw file.refusal("the cell id in row " + number
                    + " may count within its base station only. Name the station's id with --column enb="
                    + stationColumn().orElse("TITLE")
                    + " or gnb=; or if the ids are whole, name them with --column eci=TITLE or nci=");
        }
    }

    /** Gives each row that is not empty. The faulty ones are left out of the draft, or refuse it. */
    private void forEach(Draft draft, Rows action) {
        boolean skips = options.skipInvalid || isCrowdSourced();
        Problems faulty = new Problems();
        AtomicLong good = new AtomicLong();
        ListColumns.RowAction<ListField> reader = (number, cells) -> {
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

package org.mayday.profiles.importing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mayday.ims.Plmn;
import org.mayday.ims.Position;
import org.mayday.ims.RadioId;
import org.mayday.ims.RadioId.Kind;
import org.mayday.profiles.rows.Route;
import org.mayday.profiles.table.BadValueException;
import org.mayday.profiles.table.SpreadsheetDamage;

/** One row of a cell list. Its methods throw {@link BadValueException} for what cannot be read. */
final class CellRow {
    private static final Pattern WHOLE = Pattern.compile("0[xX](\\p{XDigit}{1,12})|(\\d{1,15})(?:[.,]0{1,2})?");
    private static final Pattern DEGREES = Pattern.compile("[+-]?(?:\\d+(?:[.,]\\d*)?|[.,]\\d+)(?:[eE][+-]?\\d{1,3})?");
    // TS 36.413 9.2.1.37 and TS 38.413 9.3.1.6: a cell's identity begins with its base station's.
    private static final int ECI_LOCAL_BITS = 8;
    private static final int NCI_BITS = 36;
    private static final int SHORTEST_GNB_ID = 22;
    private static final int LONGEST_GNB_ID = 32;

    private static final int MAX_CODE = 999;
    private static final int MAX_LAC = 0xFFFF;
    private static final Map<String, Kind> RADIOS = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    static {
        Stream.of("LTE", "4G", "E-UTRAN", "NBIOT").forEach(radio -> RADIOS.put(radio, Kind.ECGI));
        Stream.of("NR", "5G").forEach(radio -> RADIOS.put(radio, Kind.NCGI));
        Stream.of("GSM", "2G", "GERAN", "UMTS", "3G", "UTRAN", "WCDMA").forEach(radio -> RADIOS.put(radio, Kind.CGI));
    }

    private final Function<ListField, String> cells;

    private final Optional<Integer> gnbBits;

    CellRow(Function<ListField, String> cells, Optional<Integer> gnbBits) {
        this.cells = cells;
        this.gnbBits = gnbBits;
    }

    /** Whether the id was taken as a whole one, though it is as small as one within a base station. */
    boolean mayBeLocal(RadioId id) {
        boolean bare = Stream.of(
                        CellField.ECGI, CellField.NCGI, CellField.ECI, CellField.NCI, CellField.ENB, CellField.GNB)
                .map(cells)
                .allMatch(String::isEmpty);
        int localBits = id.kind() == Kind.ECGI ? ECI_LOCAL_BITS : NCI_BITS - SHORTEST_GNB_ID;
        return bare && id.kind() != Kind.CGI && id.number() < 1L << localBits;
    }

    /** Empty for a cell of another network, or of CDMA. The home PLMNs give an MNC without zeros its length. */
    Optional<RadioId> id(List<Plmn> home) {
        for (Kind kind : Arrays.asList(Kind.ECGI, Kind.NCGI, Kind.CGI)) {
            String whole = cells.apply(CellField.valueOf(kind.name()));
            if (!whole.isEmpty()) {
                return Optional.of(Route.cell(kind, whole));
            }
        }
        String radio = cells.apply(CellField.RADIO);
        Optional<Plmn> plmn = radio.equalsIgnoreCase("CDMA") ? Optional.empty() : network(home);
        return plmn.map(network -> id(network, radio));
    }

    private RadioId id(Plmn network, String radio) {
        if (has(CellField.ECI)) {
            return id(Kind.ECGI, network, CellField.ECI);
        }
        if (has(CellField.NCI)) {
            return id(Kind.NCGI, network, CellField.NCI);
        }
        Kind kind = RADIOS.get(radio);
        if (radio.isEmpty() && has(CellField.ENB) != has(CellField.GNB)) {
            kind = has(CellField.ENB) ? Kind.ECGI : Kind.NCGI;
        }
        if (kind == null) {
            throw new BadValueException(
                    radio.isEmpty()
                            ? "the row names no cell, or no radio"
                            : "radio is '" + radio + "'; expected GSM, UMTS, LTE or NR");
        }
        return kind == Kind.CGI
                ? new RadioId(
                        kind, network, (int) number(CellField.LAC, MAX_LAC), number(CellField.CELL, kind.maxNumber()))
                : id(kind, network, CellField.CELL);
    }

    /** Beside a base station's id, a cell's is one within that station, or the whole one that begins with it. */
    private RadioId id(Kind kind, Plmn network, CellField field) {
        long cell = number(field, kind.maxNumber());
        CellField own = kind == Kind.ECGI ? CellField.ENB : CellField.GNB;
        // A list of both radios may have one column for both kinds of station.
        CellField station = has(own) ? own : kind == Kind.ECGI ? CellField.GNB : CellField.ENB;
        if (!has(station) || (field != CellField.CELL && cell >= 1 << (NCI_BITS - SHORTEST_GNB_ID))) {
            return new RadioId(kind, network, 0, cell);
        }
        int localBits = kind == Kind.ECGI ? ECI_LOCAL_BITS : NCI_BITS - gnbBits();
        long first = number(station, kind.maxNumber() >> localBits) << localBits;
        long whole = cell < 1L << localBits ? first + cell : cell;
        if (whole >> localBits != first >> localBits) {
            throw new BadValueException(
                    field + " is " + cell + ": too large for a cell within a base station, and no whole identity of "
                            + station + " " + cells.apply(station));
        }
        return new RadioId(kind, network, 0, whole);
    }

    private int gnbBits() {
        long bits = has(CellField.GNBBITS) ? number(CellField.GNBBITS, Byte.MAX_VALUE) : gnbBits.orElse(0);
        if (bits < SHORTEST_GNB_ID || bits > LONGEST_GNB_ID) {
            throw new BadValueException(
                    "a gNB id needs its length in bits, from 22 to 32: give a column gnbBits, or --gnb-bits");
        }
        return (int) bits;
    }

    String text(ListField field) {
        return cells.apply(field);
    }

    private boolean has(CellField field) {
        return !cells.apply(field).isEmpty();
    }

    private Optional<Plmn> network(List<Plmn> home) {
        String named = cells.apply(CellField.PLMN);
        if (!named.isEmpty()) {
            return Optional.of(Plmn.parse(named)
                    .orElseThrow(
                            () -> SpreadsheetDamage.refuseCode(named, "plmn is '" + named + "'; expected MCC-MNC")));
        }
        if (home.isEmpty()) {
            throw new BadValueException(
                    "set homePlmns in the table network first: it says which cells are yours, and how long their MNC is");
        }
        if (home.size() == 1
                && cells.apply(CellField.MCC).isEmpty()
                && cells.apply(CellField.MNC).isEmpty()) {
            return Optional.of(home.get(0));
        }
        long mcc = number(CellField.MCC, MAX_CODE);
        long mnc = number(CellField.MNC, MAX_CODE);
        List<Plmn> matching = home.stream()
                .filter(plmn -> Long.parseLong(plmn.digits().substring(0, 3)) == mcc
                        && Long.parseLong(plmn.digits().substring(3)) == mnc)
                .collect(Collectors.toList());
        if (matching.size() > 1) {
            throw new BadValueException("mcc and mnc fit each of " + matching + "; give the list a column plmn");
        }
        return matching.stream().findFirst();
    }

    /** Empty if the row has none; lists often write that as 0, 0. */
    Optional<Position> position() {
        if (cells.apply(CellField.LAT).isEmpty() && cells.apply(CellField.LON).isEmpty()) {
            return Optional.empty();
        }
        double latitude = degrees(CellField.LAT);
        double longitude = degrees(CellField.LON);
        Optional<Position> position = Position.of(latitude, longitude);
        if (!position.isPresent()) {
            String cause = swapped(latitude, longitude).isPresent()
                    ? "latitude and longitude seem swapped"
                    : "it seems to be in another coordinate system than WGS 84 degrees";
            throw new BadValueException("lat " + cells.apply(CellField.LAT) + ", lon " + cells.apply(CellField.LON)
                    + " is not on the globe; " + cause);
        }
        return position.filter(Position::isFix);
    }

    static Optional<Position> swapped(double north, double east) {
        return Position.of(east, north);
    }

    private double degrees(CellField field) {
        String text = cells.apply(field).replace('\u2212', '-');
        if (!DEGREES.matcher(text).matches()) {
            throw SpreadsheetDamage.refuseCode(text, field + " is '" + text + "'; expected decimal degrees");
        }
        return Double.parseDouble(text.replace(',', '.'));
    }

    private long number(CellField field, long max) {
        String text = cells.apply(field);
        Matcher digits = WHOLE.matcher(text);
        if (digits.matches()) {
            long number =
                    digits.group(1) == null ? Long.parseLong(digits.group(2)) : Long.parseLong(digits.group(1), 16);
            if (number <= max) {
                return number;
            }
        }
        String hint = text.contains("E+")
                ? ", but a spreadsheet has rounded it to scientific notation"
                : ", without thousands separators";
        throw new BadValueException(field + " is '" + text + "'; expected a whole number from 0 to " + max + hint);
    }
}

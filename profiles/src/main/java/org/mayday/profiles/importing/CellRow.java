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
import org.mayday.profiles.importing.CellColumns.Field;
import org.mayday.profiles.rows.Route;
import org.mayday.profiles.table.BadValueException;
import org.mayday.profiles.table.SpreadsheetDamage;

/** One row of a cell list. Its methods throw {@link BadValueException} for what cannot be read. */
final class CellRow {
    private static final Pattern WHOLE = Pattern.compile("0[xX](\\p{XDigit}{1,12})|(\\d{1,15})(?:[.,]0{1,2})?");
    private static final Pattern DEGREES = Pattern.compile("[+-]?(?:\\d+(?:[.,]\\d*)?|[.,]\\d+)(?:[eE][+-]?\\d{1,3})?");
    private static final int MAX_CODE = 999;
    private static final int MAX_LAC = 0xFFFF;
    private static final Map<String, Kind> RADIOS = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    static {
        Stream.of("LTE", "4G", "E-UTRAN", "NBIOT").forEach(radio -> RADIOS.put(radio, Kind.ECGI));
        Stream.of("NR", "5G").forEach(radio -> RADIOS.put(radio, Kind.NCGI));
        Stream.of("GSM", "2G", "GERAN", "UMTS", "3G", "UTRAN", "WCDMA").forEach(radio -> RADIOS.put(radio, Kind.CGI));
    }

    private final Function<Field, String> cells;

    CellRow(Function<Field, String> cells) {
        this.cells = cells;
    }

    /** Empty for a cell of another network, or of CDMA. The home PLMNs give an MNC without zeros its length. */
    Optional<RadioId> id(List<Plmn> home) {
        for (Kind kind : Arrays.asList(Kind.ECGI, Kind.NCGI, Kind.CGI)) {
            String whole = cells.apply(Field.valueOf(kind.name()));
            if (!whole.isEmpty()) {
                return Optional.of(Route.cell(kind, whole));
            }
        }
        String radio = cells.apply(Field.RADIO);
        Optional<Plmn> plmn = radio.equalsIgnoreCase("CDMA") ? Optional.empty() : network(home);
        return plmn.map(network -> id(network, radio));
    }

    private RadioId id(Plmn network, String radio) {
        if (!cells.apply(Field.ECI).isEmpty()) {
            return new RadioId(Kind.ECGI, network, 0, number(Field.ECI, Kind.ECGI.maxNumber()));
        }
        if (!cells.apply(Field.NCI).isEmpty()) {
            return new RadioId(Kind.NCGI, network, 0, number(Field.NCI, Kind.NCGI.maxNumber()));
        }
        Kind kind = RADIOS.get(radio);
        if (kind == null) {
            throw new BadValueException(
                    radio.isEmpty()
                            ? "the row names no cell, or no radio"
                            : "radio is '" + radio + "'; expected GSM, UMTS, LTE or NR");
        }
        int lac = kind == Kind.CGI ? (int) number(Field.LAC, MAX_LAC) : 0;
        return new RadioId(kind, network, lac, number(Field.CELL, kind.maxNumber()));
    }

    private Optional<Plmn> network(List<Plmn> home) {
        String named = cells.apply(Field.PLMN);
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
                && cells.apply(Field.MCC).isEmpty()
                && cells.apply(Field.MNC).isEmpty()) {
            return Optional.of(home.get(0));
        }
        long mcc = number(Field.MCC, MAX_CODE);
        long mnc = number(Field.MNC, MAX_CODE);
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
        if (cells.apply(Field.LAT).isEmpty() && cells.apply(Field.LON).isEmpty()) {
            return Optional.empty();
        }
        double latitude = degrees(Field.LAT);
        double longitude = degrees(Field.LON);
        Optional<Position> position = Position.of(latitude, longitude);
        if (!position.isPresent()) {
            String cause = swapped(latitude, longitude).isPresent()
                    ? "latitude and longitude seem swapped"
                    : "it seems to be in another coordinate system than WGS 84 degrees";
            throw new BadValueException("lat " + cells.apply(Field.LAT) + ", lon " + cells.apply(Field.LON)
                    + " is not on the globe; " + cause);
        }
        return position.filter(Position::isFix);
    }

    static Optional<Position> swapped(double north, double east) {
        return Position.of(east, north);
    }

    private double degrees(Field field) {
        String text = cells.apply(field).replace('\u2212', '-');
        if (!DEGREES.matcher(text).matches()) {
            throw SpreadsheetDamage.refuseCode(text, field + " is '" + text + "'; expected decimal degrees");
        }
        return Double.parseDouble(text.replace(',', '.'));
    }

    private long number(Field field, long max) {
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

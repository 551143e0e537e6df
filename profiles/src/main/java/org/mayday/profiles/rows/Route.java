package org.mayday.profiles.rows;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.CivicAddress;
import org.mayday.ims.RadioId;
import org.mayday.ims.RadioId.Kind;
import org.mayday.ims.ServiceUrn;
import org.mayday.profiles.table.BadValueException;
import org.mayday.profiles.table.Cells;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.ColumnSyntax;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Table;

/** A row of {@code routes}: the PSAPs for a service at a location. */
public final class Route extends Row {

    /** How the route's own PSAPs are rung. */
    public enum Ring {
        IN_TURN,
        TOGETHER;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private static final Column<ServiceUrn> SERVICE = Column.withDefault("service", Syntaxes.SERVICE, ServiceUrn.SOS);
    private static final Column<Match> MATCH = Column.required("match", ColumnSyntax.choice(Match.class));
    public static final Column<String> VALUE = Column.optional("value", ColumnSyntax.TEXT);

    /** One String, as an array would cost Restcomm a database row for each PSAP of each route. */
    public static final Column<List<String>> PSAPS = Column.required("psaps", ColumnSyntax.NAMES);

    private static final Column<Ring> RING = Column.withDefault("ring", ColumnSyntax.choice(Ring.class), Ring.IN_TURN);

    public static final Table<Route> TABLE = Table.of("routes", Route::new, SERVICE, MATCH, VALUE, PSAPS, RING);

    static final ColumnSyntax<CivicAddress> CIVIC =
            ColumnSyntax.of(CivicAddress::parse, "elements of RFC 5139, each once, such as country=DE;A1=Bayern");
    private static final ColumnSyntax<String> WLAN =
            ColumnSyntax.code(AccessNetworkInfo::parseWlanNodeId, "a MAC address of 12 hex digits");

    private final ServiceUrn service;
    private final Match match;
    private final String value;
    private final Object place;
    private final List<String> psaps;
    private final Ring ring;

    private Route(Cells cells) {
        super(cells);
        service = cells.get(SERVICE);
        match = cells.get(MATCH);
        value = match == Match.DEFAULT ? cells.find(VALUE).orElse("") : cells.get(VALUE);
        psaps = cells.get(PSAPS);
        ring = cells.get(RING);
        try {
            place = place(match, value);
        } catch (BadValueException bad) {
            throw new BadValueException(VALUE, String.valueOf(bad.getMessage()));
        }
    }

    public ServiceUrn service() {
        return service;
    }

    public Match match() {
        return match;
    }

    public String value() {
        return value;
    }

    /** Names in {@code psaps}, in order of trying. */
    public List<String> psaps() {
        return psaps;
    }

    public Ring ring() {
        return ring;
    }

    /** The one cell or tracking area that the route is for, if so. */
    public Optional<RadioId> cell() {
        return place instanceof RadioId ? Optional.of((RadioId) place) : Optional.empty();
    }

    /** Reads one cell as a route's value names it, or throws {@link BadValueException}. */
    public static RadioId cell(Kind kind, String text) {
        Object cell = place(Match.valueOf(kind.name()), text);
        if (!(cell instanceof RadioId)) {
            throw new BadValueException("expected one cell, not a range");
        }
        return (RadioId) cell;
    }

    /** What the value stands for: equal for two routes of one match if they mean the same, however written. */
    public Object place() {
        return place;
    }

    /** Line identifiers are opaque, and access nodes do not agree on their letter case. */
    public static String lineKey(String line) {
        return line.toLowerCase(Locale.ROOT);
    }

    static Object place(Match match, String value) {
        switch (match) {
            case AREA:
                return value;
            case CIVIC:
                return CIVIC.read(value);
            case LINE:
                return lineKey(value);
            case WLAN:
                return WLAN.read(value);
            case ECGI:
                return RadioRange.read(Kind.ECGI, value, "MCC-MNC-ECI").asKey();
            case NCGI:
                return RadioRange.read(Kind.NCGI, value, "MCC-MNC-NCI").asKey();
            case CGI:
                return RadioRange.read(Kind.CGI, value, "MCC-MNC-LAC-CI").asKey();
            case TAI:
                return RadioRange.read(Kind.TAI, value, "MCC-MNC-TAC").asKey();
            case PLMN:
                return Syntaxes.PLMN.read(value);
            default:
                if (!value.isEmpty()) {
                    throw new BadValueException("a default route takes no value");
                }
                return Match.DEFAULT;
        }
    }
}

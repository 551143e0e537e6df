package org.mayday.profiles.rows;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.CivicAddress;
import org.mayday.ims.Position;
import org.mayday.profiles.table.BadValueException;
import org.mayday.profiles.table.Cells;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.ColumnSyntax;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Table;

/** A row of {@code places}: where a cell, an access point, a line or a subnet is. */
public final class Place extends Row {

    /** What the value is. All but {@code subnet} are as in {@code routes}. */
    public enum Kind {
        LINE,
        WLAN,
        ECGI,
        NCGI,
        CGI,
        TAI,
        SUBNET;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final Column<Kind> MATCH = Column.required("match", ColumnSyntax.choice(Kind.class));
    public static final Column<String> VALUE = Column.required("value", ColumnSyntax.TEXT);
    private static final Column<String> LAT = Column.optional("lat", degrees(90));
    private static final Column<String> LON = Column.optional("lon", degrees(180));
    private static final Column<Integer> RADIUS = Column.optional("radius", ColumnSyntax.number(0, 1_000_000));
    private static final Column<String> CIVIC = Column.optional("civic", ColumnSyntax.of(Place::checkedAddress));
    private static final Column<String> LABEL = Column.optional("label", ColumnSyntax.TEXT);

    public static final Table<Place> TABLE =
            Table.of("places", Place::new, MATCH, VALUE, LAT, LON, RADIUS, CIVIC, LABEL);

    private final Kind kind;
    private final Object key;
    private final @Nullable Position position;
    private final int radius;
    /** As text, since a million parsed addresses would fill the heap. */
    private final String civic;

    private final String label;

    private Place(Cells cells) {
        super(cells);
        kind = cells.get(MATCH);
        try {
            key = kind == Kind.SUBNET
                    ? Syntaxes.CIDR.read(cells.get(VALUE))
                    : Route.place(Match.valueOf(kind.name()), cells.get(VALUE));
        } catch (BadValueException bad) {
            throw new BadValueException(VALUE, String.valueOf(bad.getMessage()));
        }
        boolean positioned = cells.find(LAT).isPresent()
                || cells.find(LON).isPresent()
                || cells.find(RADIUS).isPresent();
        position = positioned ? positionOf(cells) : null;
        radius = cells.find(RADIUS).orElse(0);
        civic = cells.find(CIVIC).orElse("");
        label = cells.find(LABEL).orElse("");
        if (!positioned && civic.isEmpty() && label.isEmpty()) {
            throw new BadValueException(LAT, "a place needs a position, an address or a label");
        }
    }

    private static Position positionOf(Cells cells) {
        return Position.of(Double.parseDouble(cells.get(LAT)), Double.parseDouble(cells.get(LON)))
                .filter(Position::isFix)
                .orElseThrow(() -> new BadValueException(
                        LAT, "0, 0 is what lists write for an unknown position; leave both empty"));
    }

    private static ColumnSyntax<String> degrees(int most) {
        Function<String, Optional<String>> decimal = ColumnSyntax.matching("[-+]?\\d{1,3}(?:\\.\\d{1,20})?");
        return ColumnSyntax.code(
                text -> decimal.apply(text.replace(',', '.').replace('\u2212', '-'))
                        .filter(number -> Math.abs(Double.parseDouble(number)) <= most),
                "decimal degrees from -" + most + " to " + most);
    }

    private static String checkedAddress(String text) {
        String country =
                Route.CIVIC.read(text).get(CivicAddress.Element.COUNTRY).orElse("ZZ");
        if (!country.matches("[A-Za-z]{2}")) {
            throw new BadValueException("country is a code of two letters, such as DE");
        }
        return text;
    }

    public Kind kind() {
        return kind;
    }

    /** What the value stands for: equal for two places of one kind if they mean the same, however written. */
    public Object key() {
        return key;
    }

    public Optional<Position> position() {
        return Optional.ofNullable(position);
    }

    /** In metres; 0 for a point. */
    public int radius() {
        return radius;
    }

    public Optional<CivicAddress> address() {
        return CivicAddress.parse(civic);
    }

    /** For people, such as {@code Hall 3, level 2}. It is any text. */
    public Optional<String> label() {
        return label.isEmpty() ? Optional.empty() : Optional.of(label);
    }
}

package org.mayday.profiles.rows;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.mayday.ims.ServiceUrn;
import org.mayday.profiles.table.BadValueException;
import org.mayday.profiles.table.Cells;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.ColumnSyntax;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Table;

/** A row of {@code checks}: a test call that the node places again and again. */
public final class Check extends Row {
    private static final ServiceUrn TEST =
            ServiceUrn.parse("urn:service:test.sos").orElseThrow(IllegalStateException::new);
    private static final ColumnSyntax<ServiceUrn> TEST_SERVICE = ColumnSyntax.of(
            text -> ServiceUrn.parse(text).filter(ServiceUrn::isTest), "a test service, such as " + TEST);

    private static final Column<ServiceUrn> SERVICE = Column.withDefault("service", TEST_SERVICE, TEST);
    private static final Column<Match> MATCH =
            Column.withDefault("match", ColumnSyntax.choice(Match.class), Match.DEFAULT);
    private static final Column<String> VALUE = Column.optional("value", ColumnSyntax.TEXT);
    private static final Column<Integer> EVERY_SECONDS =
            Column.withDefault("everySeconds", ColumnSyntax.number(5, 31 * 86_400), 60);
    private static final Column<Boolean> MEDIA = Column.withDefault("media", ColumnSyntax.FLAG, false);
    private static final Column<List<Integer>> ACCEPT =
            Column.withDefault("accept", ColumnSyntax.number(200, 699).list(), Collections.singletonList(200));

    public static final Table<Check> TABLE =
            Table.of("checks", Check::new, SERVICE, MATCH, VALUE, EVERY_SECONDS, MEDIA, ACCEPT);

    private final Cells cells;
    private final Object place;

    private Check(Cells cells) {
        super(cells);
        this.cells = cells;
        try {
            place = Route.place(match(), match() == Match.DEFAULT ? value() : cells.get(VALUE));
        } catch (BadValueException bad) {
            throw new BadValueException(VALUE, String.valueOf(bad.getMessage()));
        }
        if (place instanceof RadioRange) {
            throw new BadValueException(VALUE, "expected one cell or tracking area, not a range");
        }
    }

    public ServiceUrn service() {
        return cells.get(SERVICE);
    }

    public Match match() {
        return cells.get(MATCH);
    }

    public String value() {
        return cells.find(VALUE).orElse("");
    }

    /** Where the caller pretends to be, as {@link Route#place()} gives it. */
    public Object place() {
        return place;
    }

    public Duration interval() {
        return Duration.ofSeconds(cells.get(EVERY_SECONDS));
    }

    /** Whether sound must come back. */
    public boolean media() {
        return cells.get(MEDIA);
    }

    public boolean accepts(int status) {
        return cells.get(ACCEPT).contains(status);
    }
}

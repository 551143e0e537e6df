package org.mayday.profiles.rows;

import org.mayday.profiles.table.BadValueException;
import org.mayday.profiles.table.Cells;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.ColumnSyntax;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Table;

/** A row of {@code next-hops}: another node of the core. */
public final class NextHop extends Row {
    private static final Column<HopRole> ROLE = Column.required("role", ColumnSyntax.choice(HopRole.class));
    private static final Column<String> URI = Column.required("uri", ColumnSyntax.TEXT);
    private static final Column<Integer> PRIORITY = Column.withDefault("priority", ColumnSyntax.number(0, 65_535), 0);
    private static final Column<Integer> WEIGHT = Column.withDefault("weight", ColumnSyntax.number(0, 65_535), 1);

    public static final Table<NextHop> TABLE = Table.of("next-hops", NextHop::new, ROLE, URI, PRIORITY, WEIGHT);

    private final HopRole role;
    private final String uri;
    private final int priority;
    private final int weight;

    private NextHop(Cells cells) {
        super(cells);
        role = cells.get(ROLE);
        uri = cells.get(URI);
        priority = cells.get(PRIORITY);
        weight = cells.get(WEIGHT);
        try {
            (role == HopRole.LOST ? Syntaxes.HTTP_URL : Syntaxes.SIP_URI).read(uri);
        } catch (BadValueException bad) {
            throw new BadValueException(URI, bad.getMessage() + ", for the role " + role);
        }
    }

    public HopRole role() {
        return role;
    }

    /** A SIP URI, or the URL of a LoST server. */
    public String uri() {
        return uri;
    }

    /** Lower is tried first. */
    public int priority() {
        return priority;
    }

    /** Its share of the calls among hops of its priority. */
    public int weight() {
        return weight;
    }
}

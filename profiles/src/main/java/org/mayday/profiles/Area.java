package org.mayday.profiles;

import org.mayday.profiles.table.Cells;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Syntax;
import org.mayday.profiles.table.Table;

/** A row of {@code areas}: a piece of the map. */
public final class Area extends Row {
    private static final Column<Boundary> WKT =
            Column.required("wkt", Syntax.<Boundary>of(Boundary::new).storedAs(Syntax.Storage.CHUNKS));

    public static final Table<Area> TABLE = Table.of("areas", Area::new, WKT);

    private final Boundary boundary;

    private Area(Cells cells) {
        super(cells);
        boundary = cells.get(WKT);
    }

    Boundary boundary() {
        return boundary;
    }
}

package org.mayday.profiles.rows;

import java.util.List;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Polygon;
import org.mayday.profiles.table.Cells;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.ColumnSyntax;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Table;

/** A row of {@code areas}: a piece of the map. */
public final class Area extends Row {
    private static final Column<Boundary> WKT =
            Column.required("wkt", ColumnSyntax.<Boundary>of(Boundary::new).storedAs(ColumnSyntax.Storage.CHUNKS));

    public static final Table<Area> TABLE = Table.of("areas", Area::new, WKT);

    private final Boundary boundary;

    private Area(Cells cells) {
        super(cells);
        boundary = cells.get(WKT);
    }

    /** Not to be changed. Across the 180th meridian, their longitudes run on past it. */
    public List<Polygon> polygons() {
        return boundary.parts().stream().map(part -> part.polygon).collect(Collectors.toList());
    }

    public Boundary boundary() {
        return boundary;
    }
}

package org.mayday.profiles.rows;

import org.mayday.ims.Cidr;
import org.mayday.profiles.table.Cells;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.ColumnSyntax;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Table;

/** A row of {@code access-networks}: the addresses of one access network. */
public final class AccessNetwork extends Row {
    public static final Column<Cidr> CIDR = Column.required("cidr", Syntaxes.CIDR);
    private static final Column<AccessType> TYPE =
            Column.withDefault("type", ColumnSyntax.choice(AccessType.class), AccessType.THREE_GPP);

    public static final Table<AccessNetwork> TABLE = Table.of("access-networks", AccessNetwork::new, CIDR, TYPE);

    private final Cidr cidr;
    private final AccessType type;

    private AccessNetwork(Cells cells) {
        super(cells);
        cidr = cells.get(CIDR);
        type = cells.get(TYPE);
    }

    public Cidr cidr() {
        return cidr;
    }

    public AccessType type() {
        return type;
    }
}

package org.mayday.profiles.rows;

import java.util.Optional;
import org.mayday.profiles.table.Cells;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.ColumnSyntax;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Table;

/** A row of {@code psaps}: a public safety answering point. */
public final class Psap extends Row {
    private static final Column<String> URI = Column.required("uri", Syntaxes.SIP_OR_TEL_URI);
    private static final Column<Boolean> VIA_IBCF = Column.withDefault("viaIbcf", ColumnSyntax.FLAG, false);

    public static final Table<Psap> TABLE = Table.of("psaps", Psap::new, URI, VIA_IBCF);

    private final String uri;
    private final boolean viaIbcf;

    private Psap(Cells cells) {
        super(cells);
        uri = cells.get(URI);
        viaIbcf = cells.get(VIA_IBCF);
    }

    /** A SIP or tel URI, with its scheme in lower case. */
    public String uri() {
        return uri;
    }

    public boolean viaIbcf() {
        return viaIbcf;
    }

    /** The hop through which it is reached: the BGCF for the PSTN, or the IBCF for another network. */
    public Optional<HopRole> gateway() {
        if (uri.startsWith("tel:")) {
            return Optional.of(HopRole.BGCF);
        }
        return viaIbcf ? Optional.of(HopRole.IBCF) : Optional.empty();
    }
}

package org.mayday.profiles.rows;

import java.util.Collections;
import java.util.List;
import org.mayday.ims.Plmn;
import org.mayday.profiles.table.Cells;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.ColumnSyntax;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Table;

/** A row of {@code partners}: a network whose subscribers roam here. */
public final class Partner extends Row {
    public static final Column<Plmn> PLMN = Column.required("plmn", Syntaxes.PLMN);
    private static final Column<Boolean> II_NNI = Column.withDefault("iiNni", ColumnSyntax.FLAG, false);
    private static final Column<List<String>> ENTRY_POINTS = Column.optional("entryPoints", Syntaxes.SIP_URI.list());
    private static final Column<Boolean> VIA_IBCF = Column.withDefault("viaIbcf", ColumnSyntax.FLAG, false);

    public static final Column<String> DOMAIN = Column.optional("domain", Syntaxes.DOMAIN);

    public static final Table<Partner> TABLE =
            Table.of("partners", Partner::new, PLMN, II_NNI, ENTRY_POINTS, VIA_IBCF, DOMAIN);

    private final Plmn plmn;
    private final boolean iiNni;
    private final List<String> entryPoints;
    private final boolean viaIbcf;
    private final String domain;

    private Partner(Cells cells) {
        super(cells);
        plmn = cells.get(PLMN);
        iiNni = cells.get(II_NNI);
        entryPoints = cells.find(ENTRY_POINTS).orElse(Collections.emptyList());
        viaIbcf = cells.get(VIA_IBCF);
        domain = cells.find(DOMAIN).orElse(plmn.homeDomain());
    }

    public Plmn plmn() {
        return plmn;
    }

    /** Whether there is an IMS interconnect with it. */
    public boolean iiNni() {
        return iiNni;
    }

    /** SIP URIs in order of trying; with none it is found by DNS. */
    public List<String> entryPoints() {
        return entryPoints;
    }

    public boolean viaIbcf() {
        return viaIbcf;
    }

    /** The domain that its users register with. That of its PLMN counts too. */
    public String domain() {
        return domain;
    }
}

package org.mayday.profiles.rows;

import java.net.InetAddress;
import java.util.Collections;
import java.util.List;
import org.mayday.ims.Cidr;
import org.mayday.ims.Plmn;
import org.mayday.profiles.table.Cells;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Table;

/** The row of {@code network}: whose network this is. */
public final class Network extends Row {
    private static final Column<List<Plmn>> HOME_PLMNS = Column.optional("homePlmns", Syntaxes.PLMN.list());
    private static final Column<String> DOMAIN = Column.optional("domain", Syntaxes.DOMAIN);
    private static final Column<String> VISITED_NETWORK_ID = Column.optional("visitedNetworkId", Syntaxes.LABEL);
    private static final Column<String> IOI = Column.optional("ioi", Syntaxes.LABEL);
    private static final Column<List<Cidr>> TRUSTED_PEERS = Column.optional("trustedPeers", Syntaxes.CIDR.list());

    public static final Table<Network> TABLE =
            Table.single("network", Network::new, HOME_PLMNS, DOMAIN, VISITED_NETWORK_ID, IOI, TRUSTED_PEERS);

    private final List<Plmn> homePlmns;
    private final String domain;
    private final String visitedNetworkId;
    private final String ioi;
    private final List<Cidr> trustedPeers;

    private Network(Cells cells) {
        super(cells);
        homePlmns = cells.find(HOME_PLMNS).orElse(Collections.emptyList());
        domain = cells.find(DOMAIN)
                .orElse(homePlmns.isEmpty() ? "ims.invalid" : homePlmns.get(0).homeDomain());
        visitedNetworkId = cells.find(VISITED_NETWORK_ID).orElse(domain);
        ioi = cells.find(IOI).orElse(domain);
        trustedPeers = cells.find(TRUSTED_PEERS).orElse(Collections.emptyList());
    }

    public List<Plmn> homePlmns() {
        return homePlmns;
    }

    /** By default the home domain of the first home PLMN. */
    public String domain() {
        return domain;
    }

    /** By default the domain. It may need quotes in a header, but never escapes. */
    public String visitedNetworkId() {
        return visitedNetworkId;
    }

    /** By default the domain. It may need quotes in a header, but never escapes. */
    public String ioi() {
        return ioi;
    }

    /** Whether the address is one of the core's own hosts. */
    public boolean trusts(InetAddress peer) {
        return trustedPeers.stream().anyMatch(block -> block.contains(peer));
    }
}

package org.mayday.profiles.rows;

import java.net.InetAddress;
import java.util.Collections;
import java.util.List;
import org.mayday.ims.Cidr;
import org.mayday.ims.Plmn;
import org.mayday.profiles.table.Cells;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.ColumnSyntax;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Table;

/** The row of {@code network}: whose network this is. */
public final class Network extends Row {
    private static final Column<List<Plmn>> HOME_PLMNS = Column.optional("homePlmns", Syntaxes.PLMN.list());
    private static final Column<String> DOMAIN = Column.optional("domain", Syntaxes.DOMAIN);
    private static final Column<String> VISITED_NETWORK_ID = Column.optional("visitedNetworkId", Syntaxes.LABEL);
    private static final Column<String> IOI = Column.optional("ioi", Syntaxes.LABEL);
    private static final Column<List<Cidr>> TRUSTED_PEERS = Column.optional("trustedPeers", Syntaxes.CIDR.list());

    private static final Column<String> PROVIDER_NAME = Column.optional("providerName", ColumnSyntax.TEXT);
    private static final Column<String> PROVIDER_CONTACT = Column.optional("providerContact", Syntaxes.SIP_OR_TEL_URI);
    private static final Column<String> PROVIDER_LANGUAGE = Column.withDefault(
            "providerLanguage",
            ColumnSyntax.of(
                    ColumnSyntax.matching("[A-Za-z]{2,3}(?:-[A-Za-z0-9]{2,8})*"),
                    "a language tag, such as en or de-AT"),
            "en");
    private static final String NO_DOMAIN = "ims.invalid";

    public static final Table<Network> TABLE = Table.single(
            "network",
            Network::new,
            HOME_PLMNS,
            DOMAIN,
            VISITED_NETWORK_ID,
            IOI,
            TRUSTED_PEERS,
            PROVIDER_NAME,
            PROVIDER_CONTACT,
            PROVIDER_LANGUAGE);

    private final List<Plmn> homePlmns;
    private final String domain;
    private final String visitedNetworkId;
    private final String ioi;
    private final List<Cidr> trustedPeers;
    private final String providerName;
    private final String providerContact;
    private final String providerLanguage;

    private Network(Cells cells) {
        super(cells);
        homePlmns = cells.find(HOME_PLMNS).orElse(Collections.emptyList());
        domain = cells.find(DOMAIN)
                .orElse(homePlmns.isEmpty() ? NO_DOMAIN : homePlmns.get(0).homeDomain());
        visitedNetworkId = cells.find(VISITED_NETWORK_ID).orElse(domain);
        ioi = cells.find(IOI).orElse(domain);
        trustedPeers = cells.find(TRUSTED_PEERS).orElse(Collections.emptyList());
        providerName = cells.find(PROVIDER_NAME).orElse(domain);
        providerContact = cells.find(PROVIDER_CONTACT).orElse("sip:" + domain);
        providerLanguage = cells.get(PROVIDER_LANGUAGE);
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

    /** Whether users of that domain are this network's own. A table that names no network claims all but those of PLMNs. */
    public boolean isHome(String other) {
        List<Plmn> readings = Plmn.readingsOf(other);
        return other.equalsIgnoreCase(domain)
                || !Collections.disjoint(readings, homePlmns)
                || (domain.equals(NO_DOMAIN) && readings.isEmpty());
    }

    /** The operator's name as a PSAP is told it. By default the domain. */
    public String providerName() {
        return providerName;
    }

    /** Where a PSAP reaches the operator at any hour. */
    public String providerContact() {
        return providerContact;
    }

    /** The language that is spoken there. */
    public String providerLanguage() {
        return providerLanguage;
    }
}

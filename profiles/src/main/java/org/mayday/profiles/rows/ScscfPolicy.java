package org.mayday.profiles.rows;

import java.net.InetAddress;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.mayday.ims.Cidr;
import org.mayday.ims.hss.AuthScheme;
import org.mayday.profiles.table.BadValueException;
import org.mayday.profiles.table.Cells;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.ColumnSyntax;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Table;

/** The row of {@code scscf}: whom the S-CSCF registers, and for how many seconds. */
public final class ScscfPolicy extends Row {
    private static final Column<Integer> MIN_EXPIRES =
            Column.withDefault("minExpires", ColumnSyntax.number(1, Integer.MAX_VALUE), 60);
    private static final Column<Integer> MAX_EXPIRES =
            Column.withDefault("maxExpires", ColumnSyntax.number(1, Integer.MAX_VALUE), 600_000);
    private static final Column<Integer> EMERGENCY_EXPIRES =
            Column.withDefault("emergencyExpires", ColumnSyntax.number(1, Integer.MAX_VALUE), 3600);
    private static final Column<Boolean> EMERGENCY_VIA_SCSCF =
            Column.withDefault("emergencyViaScscf", ColumnSyntax.FLAG, false);
    private static final Column<List<AuthScheme>> AUTH_SCHEMES = Column.withDefault(
            "authSchemes",
            Syntaxes.AUTH_SCHEME.list(),
            Arrays.asList(AuthScheme.AKA, AuthScheme.DIGEST, AuthScheme.GIBA, AuthScheme.NASS));
    private static final Column<List<Cidr>> TISPAN_PCSCFS = Column.optional("tispanPcscfs", Syntaxes.CIDR.list());
    private static final Column<List<Cidr>> AUTH_DONE_NODES = Column.optional("authDoneNodes", Syntaxes.CIDR.list());
    private static final Column<List<String>> BARRED_WEB_RTC_FUNCTIONS =
            Column.optional("barredWebRtcFunctions", ColumnSyntax.TEXT.list());
    private static final Column<Boolean> HIDE_TOPOLOGY = Column.withDefault("hideTopology", ColumnSyntax.FLAG, false);
    private static final Column<Integer> REGISTERS_PER_SECOND =
            Column.withDefault("registersPerSecond", ColumnSyntax.number(0, 1_000_000), 500);

    public static final Table<ScscfPolicy> TABLE = Table.single(
            "scscf",
            ScscfPolicy::new,
            MIN_EXPIRES,
            MAX_EXPIRES,
            EMERGENCY_EXPIRES,
            EMERGENCY_VIA_SCSCF,
            AUTH_SCHEMES,
            TISPAN_PCSCFS,
            AUTH_DONE_NODES,
            BARRED_WEB_RTC_FUNCTIONS,
            HIDE_TOPOLOGY,
            REGISTERS_PER_SECOND);

    private final int minExpires;
    private final int maxExpires;
    private final int emergencyExpires;
    private final boolean emergencyViaScscf;
    private final List<AuthScheme> authSchemes;
    private final List<Cidr> tispanPcscfs;
    private final List<Cidr> authDoneNodes;
    private final List<String> barredWebRtcFunctions;
    private final boolean hideTopology;
    private final int registersPerSecond;

    private ScscfPolicy(Cells cells) {
        super(cells);
        minExpires = cells.get(MIN_EXPIRES);
        maxExpires = cells.get(MAX_EXPIRES);
        emergencyExpires = cells.get(EMERGENCY_EXPIRES);
        emergencyViaScscf = cells.get(EMERGENCY_VIA_SCSCF);
        authSchemes = cells.get(AUTH_SCHEMES);
        tispanPcscfs = cells.find(TISPAN_PCSCFS).orElse(Collections.emptyList());
        authDoneNodes = cells.find(AUTH_DONE_NODES).orElse(Collections.emptyList());
        barredWebRtcFunctions = cells.find(BARRED_WEB_RTC_FUNCTIONS).orElse(Collections.emptyList());
        hideTopology = cells.get(HIDE_TOPOLOGY);
        registersPerSecond = cells.get(REGISTERS_PER_SECOND);
        if (minExpires > maxExpires) {
            throw new BadValueException(MIN_EXPIRES, "is above maxExpires, which is " + maxExpires);
        }
    }

    public int minExpires() {
        return minExpires;
    }

    public int maxExpires() {
        return maxExpires;
    }

    public int emergencyExpires() {
        return emergencyExpires;
    }

    /** Whether a registered user's emergency requests pass the S-CSCF. */
    public boolean emergencyViaScscf() {
        return emergencyViaScscf;
    }

    public boolean supports(AuthScheme scheme) {
        return authSchemes.contains(scheme);
    }

    /** Whether the P-CSCF can be believed about a user's fixed line. */
    public boolean isTispanPcscf(InetAddress pcscf) {
        return tispanPcscfs.stream().anyMatch(block -> block.contains(pcscf));
    }

    /** Whether the node may say that it has authenticated a user. */
    public boolean isAuthDoneNode(InetAddress node) {
        return authDoneNodes.stream().anyMatch(block -> block.contains(node));
    }

    /** The WAFs and WWSFs whose tokens are refused. */
    public List<String> barredWebRtcFunctions() {
        return barredWebRtcFunctions;
    }

    /** Whether another network's P-CSCF must reach the S-CSCF through the IBCF. */
    public boolean hideTopology() {
        return hideTopology;
    }

    /** The limit on all but emergency REGISTERs; 0 is none. */
    public int registersPerSecond() {
        return registersPerSecond;
    }
}

package org.mayday.profiles.rows;

import java.util.Locale;
import org.mayday.profiles.table.Cells;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.ColumnSyntax;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Table;

/** The row of {@code pcscf}: what TS 24.229 5.2 leaves to the operator. */
public final class PcscfPolicy extends Row {
    /** Whose emergency registrations the P-CSCF answers itself (5.2.10.1). */
    public enum LocalRegistration {
        ROAMERS,
        ALL,
        OFF;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** When an emergency call within a normal registration gets 380 (5.2.10.4). */
    public enum AlternativeService {
        ROAMING,
        ALWAYS,
        NEVER;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final Column<Boolean> ALLOW_UNREGISTERED =
            Column.withDefault("allowUnregistered", ColumnSyntax.FLAG, true);
    private static final Column<Boolean> IDENTIFY_UNREGISTERED =
            Column.withDefault("identifyUnregistered", ColumnSyntax.FLAG, true);
    private static final Column<LocalRegistration> LOCAL_REGISTRATION = Column.withDefault(
            "localRegistration", ColumnSyntax.choice(LocalRegistration.class), LocalRegistration.ROAMERS);
    private static final Column<Boolean> VERIFY_IDENTITY =
            Column.withDefault("verifyIdentity", ColumnSyntax.FLAG, true);
    private static final Column<Boolean> GIBA = Column.withDefault("giba", ColumnSyntax.FLAG, true);
    private static final Column<String> RESOURCE_PRIORITY = Column.withDefault(
            "resourcePriority",
            ColumnSyntax.of(ColumnSyntax.matching("[\\w-]+\\.[\\w-]+"), "a namespace and a priority, such as esnet.1"),
            "esnet.1");
    private static final Column<AlternativeService> ALTERNATIVE_SERVICE = Column.withDefault(
            "alternativeService", ColumnSyntax.choice(AlternativeService.class), AlternativeService.ROAMING);
    private static final Column<String> ALTERNATIVE_SERVICE_REASON = Column.withDefault(
            "alternativeServiceReason", ColumnSyntax.TEXT, "Emergency calls are not served this way");
    private static final Column<Boolean> SUGGEST_EMERGENCY_REGISTRATION =
            Column.withDefault("suggestEmergencyRegistration", ColumnSyntax.FLAG, true);
    private static final Column<Integer> KEEP_SECONDS =
            Column.withDefault("keepSeconds", ColumnSyntax.number(0, 3600), 25);
    private static final Column<Integer> RX_WAIT_MILLIS =
            Column.withDefault("rxWaitMillis", ColumnSyntax.number(0, 60_000), 700);
    private static final Column<Integer> HOP_WAIT_MILLIS = Column.withDefault("hopWaitMillis", Syntaxes.MILLIS, 1500);
    private static final Column<Integer> CALLS_PER_SECOND_PER_ADDRESS =
            Column.withDefault("callsPerSecondPerAddress", ColumnSyntax.number(0, 1_000_000), 20);

    private static final Column<Integer> CALLBACK_MINUTES =
            Column.withDefault("callbackMinutes", ColumnSyntax.number(0, 1440), 30);

    public static final Table<PcscfPolicy> TABLE = Table.single(
            "pcscf",
            PcscfPolicy::new,
            ALLOW_UNREGISTERED,
            IDENTIFY_UNREGISTERED,
            LOCAL_REGISTRATION,
            VERIFY_IDENTITY,
            GIBA,
            RESOURCE_PRIORITY,
            ALTERNATIVE_SERVICE,
            ALTERNATIVE_SERVICE_REASON,
            SUGGEST_EMERGENCY_REGISTRATION,
            KEEP_SECONDS,
            RX_WAIT_MILLIS,
            HOP_WAIT_MILLIS,
            CALLS_PER_SECOND_PER_ADDRESS,
            CALLBACK_MINUTES);

    private final boolean allowUnregistered;
    private final boolean identifyUnregistered;
    private final LocalRegistration localRegistration;
    private final boolean verifyIdentity;
    private final boolean giba;
    private final String resourcePriority;
    private final AlternativeService alternativeService;
    private final String alternativeServiceReason;
    private final boolean suggestEmergencyRegistration;
    private final int keepSeconds;
    private final int rxWaitMillis;
    private final int hopWaitMillis;
    private final int callsPerSecondPerAddress;
    private final int callbackMinutes;

    private PcscfPolicy(Cells cells) {
        super(cells);
        allowUnregistered = cells.get(ALLOW_UNREGISTERED);
        identifyUnregistered = cells.get(IDENTIFY_UNREGISTERED);
        localRegistration = cells.get(LOCAL_REGISTRATION);
        verifyIdentity = cells.get(VERIFY_IDENTITY);
        giba = cells.get(GIBA);
        resourcePriority = cells.get(RESOURCE_PRIORITY);
        alternativeService = cells.get(ALTERNATIVE_SERVICE);
        alternativeServiceReason = cells.get(ALTERNATIVE_SERVICE_REASON);
        suggestEmergencyRegistration = cells.get(SUGGEST_EMERGENCY_REGISTRATION);
        keepSeconds = cells.get(KEEP_SECONDS);
        rxWaitMillis = cells.get(RX_WAIT_MILLIS);
        hopWaitMillis = cells.get(HOP_WAIT_MILLIS);
        callsPerSecondPerAddress = cells.get(CALLS_PER_SECOND_PER_ADDRESS);
        callbackMinutes = cells.get(CALLBACK_MINUTES);
    }

    /** Whether a handset that is not registered may make an emergency call. */
    public boolean allowUnregistered() {
        return allowUnregistered;
    }

    /** Whether such a caller is asserted with the PCRF's identities. */
    public boolean identifyUnregistered() {
        return identifyUnregistered;
    }

    public LocalRegistration localRegistration() {
        return localRegistration;
    }

    /** Whether a local registration must show the PCRF's IMSI and IMEI. */
    public boolean verifyIdentity() {
        return verifyIdentity;
    }

    /** Whether a handset is invited, by 420, to register without authentication. */
    public boolean giba() {
        return giba;
    }

    public String resourcePriority() {
        return resourcePriority;
    }

    public AlternativeService alternativeService() {
        return alternativeService;
    }

    /** Free text, to be escaped where it goes into XML. */
    public String alternativeServiceReason() {
        return alternativeServiceReason;
    }

    /** Whether a 380 tells the handset to make an emergency registration. */
    public boolean suggestEmergencyRegistration() {
        return suggestEmergencyRegistration;
    }

    /** The keep-alive interval for a handset behind a NAT (RFC 6223). */
    public int keepSeconds() {
        return keepSeconds;
    }

    /** The longest that a request waits for the PCRF. */
    public int rxWaitMillis() {
        return rxWaitMillis;
    }

    /** How long a next hop may be silent before the next one is tried. */
    public int hopWaitMillis() {
        return hopWaitMillis;
    }

    /** Zero is no limit. */
    public int callsPerSecondPerAddress() {
        return callsPerSecondPerAddress;
    }

    /** How long after an emergency call a phone or trunk may call the handset back. Zero allows no callback. */
    public int callbackMinutes() {
        return callbackMinutes;
    }
}

package org.mayday.profiles.rows;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Imei;
import org.mayday.profiles.table.Cells;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.ColumnSyntax;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Table;

/** The row of {@code ecscf}: what TS 24.229 5.11 leaves to the operator and the regulator. */
public final class EcscfPolicy extends Row {
    private static final String IMEI7 = "{imei7}";
    private static final ColumnSyntax<String> TWO_DIGITS =
            ColumnSyntax.code(ColumnSyntax.matching("\\d{2}"), "two digits");

    private static final Column<String> ANSWER_NUMBER =
            Column.withDefault("answerNumber", Syntaxes.EMERGENCY_NUMBER, "112");
    private static final Column<String> CALLBACK_NUMBER =
            Column.optional("callbackNumber", ColumnSyntax.of(EcscfPolicy::checkCallbackNumber));
    private static final Column<Boolean> CPC = Column.withDefault("cpc", ColumnSyntax.FLAG, false);
    private static final Column<String> OLI = Column.optional("oli", TWO_DIGITS);
    private static final Column<Boolean> ALLOW_PRIVACY = Column.withDefault("allowPrivacy", ColumnSyntax.FLAG, false);
    private static final Column<Boolean> IGNORE_ROUTING_PERMISSION =
            Column.withDefault("ignoreRoutingPermission", ColumnSyntax.FLAG, false);
    private static final Column<List<String>> LOCATION_SERVERS =
            Column.optional("locationServers", Syntaxes.HTTP_URL.list());
    private static final Column<Integer> SESSION_EXPIRES =
            Column.optional("sessionExpires", ColumnSyntax.number(90, 86_400));
    private static final Column<Integer> LOOKUP_WAIT_MILLIS =
            Column.withDefault("lookupWaitMillis", Syntaxes.MILLIS, 1000);
    private static final Column<Integer> HOP_WAIT_MILLIS = Column.withDefault("hopWaitMillis", Syntaxes.MILLIS, 1500);
    private static final Column<Integer> RING_WAIT_MILLIS = Column.withDefault("ringWaitMillis", Syntaxes.MILLIS, 3000);

    private static final Column<Integer> LOCATION_MAX_AGE_SECONDS =
            Column.withDefault("locationMaxAgeSeconds", ColumnSyntax.number(0, Integer.MAX_VALUE), 1800);
    private static final Column<Integer> TRUSTED_RADIUS_METRES =
            Column.withDefault("trustedRadiusMetres", ColumnSyntax.number(0, 40_000_000), 165);
    private static final Column<String> FIXED_OLI = Column.optional("fixedOli", TWO_DIGITS);

    public static final Table<EcscfPolicy> TABLE = Table.single(
            "ecscf",
            EcscfPolicy::new,
            ANSWER_NUMBER,
            CALLBACK_NUMBER,
            CPC,
            OLI,
            ALLOW_PRIVACY,
            IGNORE_ROUTING_PERMISSION,
            LOCATION_SERVERS,
            SESSION_EXPIRES,
            LOOKUP_WAIT_MILLIS,
            HOP_WAIT_MILLIS,
            RING_WAIT_MILLIS,
            LOCATION_MAX_AGE_SECONDS,
            TRUSTED_RADIUS_METRES,
            FIXED_OLI);

    private final String answerNumber;
    private final @Nullable String callbackNumber;
    private final boolean cpc;
    private final @Nullable String oli;
    private final boolean allowPrivacy;
    private final boolean ignoreRoutingPermission;
    private final List<String> locationServers;
    private final @Nullable Integer sessionExpires;
    private final int lookupWaitMillis;
    private final int hopWaitMillis;
    private final int ringWaitMillis;
    private final int locationMaxAgeSeconds;
    private final int trustedRadiusMetres;
    private final @Nullable String fixedOli;

    private EcscfPolicy(Cells cells) {
        super(cells);
        answerNumber = cells.get(ANSWER_NUMBER);
        callbackNumber = cells.find(CALLBACK_NUMBER).orElse(null);
        cpc = cells.get(CPC);
        oli = cells.find(OLI).orElse(null);
        allowPrivacy = cells.get(ALLOW_PRIVACY);
        ignoreRoutingPermission = cells.get(IGNORE_ROUTING_PERMISSION);
        locationServers = cells.find(LOCATION_SERVERS).orElse(Collections.emptyList());
        sessionExpires = cells.find(SESSION_EXPIRES).orElse(null);
        lookupWaitMillis = cells.get(LOOKUP_WAIT_MILLIS);
        hopWaitMillis = cells.get(HOP_WAIT_MILLIS);
        ringWaitMillis = cells.get(RING_WAIT_MILLIS);
        locationMaxAgeSeconds = cells.get(LOCATION_MAX_AGE_SECONDS);
        trustedRadiusMetres = cells.get(TRUSTED_RADIUS_METRES);
        fixedOli = cells.find(FIXED_OLI).orElse(null);
    }

    /** The number that responses assert in place of the PSAP's identity. */
    public String answerNumber() {
        return answerNumber;
    }

    /** The URI of a non-dialable callback number, with its placeholder. */
    public Optional<String> callbackNumber() {
        return Optional.ofNullable(callbackNumber);
    }

    /** Whether the asserted tel URI gets the calling party's category. */
    public boolean cpc() {
        return cpc;
    }

    /** The originating line information of a caller on a fixed line. */
    public Optional<String> fixedOli() {
        return Optional.ofNullable(fixedOli);
    }

    /** An older position ranks after the cell. */
    public int locationMaxAgeSeconds() {
        return locationMaxAgeSeconds;
    }

    /** A position that is less certain ranks after the cell, if it reaches beyond its area. */
    public int trustedRadiusMetres() {
        return trustedRadiusMetres;
    }

    /** The originating line information of a caller on a wireless access. */
    public Optional<String> oli() {
        return Optional.ofNullable(oli);
    }

    /** Whether a caller may withhold identity and location from the PSAP. */
    public boolean allowPrivacy() {
        return allowPrivacy;
    }

    /** Whether a position or address is used without Geolocation-Routing. */
    public boolean ignoreRoutingPermission() {
        return ignoreRoutingPermission;
    }

    /** The URL prefixes under which a location may be dereferenced. */
    public List<String> locationServers() {
        return locationServers;
    }

    /** The session interval in seconds (RFC 4028). */
    public Optional<Integer> sessionExpires() {
        return Optional.ofNullable(sessionExpires);
    }

    /** The longest that a call waits for a location or mapping. */
    public int lookupWaitMillis() {
        return lookupWaitMillis;
    }

    /** How long a PSAP may be silent before the next one is tried. */
    public int hopWaitMillis() {
        return hopWaitMillis;
    }

    /** How long a PSAP may take from 100 to 18x. */
    public int ringWaitMillis() {
        return ringWaitMillis;
    }

    /** The non-dialable callback number of a device, if the operator gives such numbers. */
    public Optional<String> callbackNumberFor(Imei imei) {
        return callbackNumber().map(template -> template.replace(IMEI7, imei.lastSeven()));
    }

    private static String checkCallbackNumber(String template) {
        Syntaxes.SIP_OR_TEL_URI.read(template.replace(IMEI7, "0000000"));
        return template;
    }
}

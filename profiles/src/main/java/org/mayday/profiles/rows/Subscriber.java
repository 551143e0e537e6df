package org.mayday.profiles.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mayday.ims.Cidr;
import org.mayday.ims.auth.DigestAlgorithm;
import org.mayday.ims.auth.Milenage;
import org.mayday.ims.auth.Octets;
import org.mayday.ims.hss.AuthScheme;
import org.mayday.ims.hss.ChargingFunctions;
import org.mayday.ims.hss.PublicIdentity;
import org.mayday.profiles.table.BadValueException;
import org.mayday.profiles.table.Cells;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.ColumnSyntax;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Table;

/** A row of {@code subscribers}, named after the private user identity. Its identities are registered together. */
public final class Subscriber extends Row {
    private static final ColumnSyntax<String> KEY =
            ColumnSyntax.of(ColumnSyntax.matching("\\p{XDigit}{32}"), "32 hexadecimal digits");

    private static final Column<List<String>> PUBLIC_IDS = Column.required("publicIds", Syntaxes.SIP_OR_TEL_URI.list());
    private static final Column<List<String>> BARRED_IDS = Column.optional("barredIds", Syntaxes.SIP_OR_TEL_URI.list());
    private static final Column<AuthScheme> AUTH = Column.required("auth", Syntaxes.AUTH_SCHEME);
    private static final Column<String> PASSWORD =
            Column.optional("password", ColumnSyntax.TEXT).secret();
    private static final Column<String> K = Column.optional("k", KEY).secret();
    private static final Column<String> OPC = Column.optional("opc", KEY).secret();
    private static final Column<String> AMF = Column.withDefault(
            "amf", ColumnSyntax.code(ColumnSyntax.matching("\\p{XDigit}{4}"), "4 hexadecimal digits"), "8000");
    private static final Column<Long> SQN = Column.withDefault(
            "sqn", ColumnSyntax.of(Subscriber::sqn, "a 48-bit number, in decimal or as 0x and hexadecimal digits"), 0L);
    private static final Column<String> ADDRESS = Column.optional("address", ColumnSyntax.TEXT);
    private static final Column<String> REFERENCE_LOCATION = Column.optional("referenceLocation", ColumnSyntax.TEXT);
    private static final Column<List<String>> APPLICATION_SERVERS =
            Column.optional("applicationServers", Syntaxes.SIP_URI.list());
    private static final Column<String> DISPLAY_NAME = Column.optional("displayName", ColumnSyntax.TEXT);
    private static final Column<List<String>> CCF = Column.optional("ccf", Syntaxes.LABEL.list());
    private static final Column<List<String>> ECF = Column.optional("ecf", Syntaxes.LABEL.list());
    private static final Column<Boolean> DEBUG = Column.withDefault("debug", ColumnSyntax.FLAG, false);

    public static final Table<Subscriber> TABLE = Table.of(
            "subscribers",
            Subscriber::new,
            PUBLIC_IDS,
            BARRED_IDS,
            AUTH,
            PASSWORD,
            K,
            OPC,
            AMF,
            SQN,
            ADDRESS,
            REFERENCE_LOCATION,
            APPLICATION_SERVERS,
            DISPLAY_NAME,
            CCF,
            ECF,
            DEBUG);

    /** Kept as they are: a subscriber is read only when it registers. */
    private final Cells cells;

    private Subscriber(Cells cells) {
        super(cells);
        this.cells = cells;
        if (auth() == AuthScheme.DIGEST) {
            require(PASSWORD);
        } else if (auth() == AuthScheme.AKA) {
            require(K);
            require(OPC);
        } else if (auth() == AuthScheme.GIBA && !address().isPresent()) {
            throw new BadValueException(ADDRESS, "giba needs the handset's IP address or IPv6 prefix");
        } else if (auth() == AuthScheme.NASS && !line().isPresent()) {
            throw new BadValueException(ADDRESS, "nass needs the line's identifier, here or in referenceLocation");
        }
    }

    private void require(Column<String> secret) {
        if (!cells.find(secret).isPresent()) {
            throw new BadValueException(secret, "needs a value, as auth is " + auth());
        }
    }

    private static Optional<Long> sqn(String text) {
        Optional<Long> value = Optional.empty();
        if (text.matches("0[xX]\\p{XDigit}{1,12}")) {
            value = Optional.of(Long.parseLong(text.substring(2), 16));
        } else if (text.matches("\\d{1,15}")) {
            value = Optional.of(Long.parseLong(text));
        }
        return value.filter(number -> number <= Milenage.MAX_SQN);
    }

    /** Those of {@code publicIds}, then any that only {@code barredIds} has. */
    public List<String> identities() {
        Map<String, String> all = new LinkedHashMap<>();
        Stream.concat(cells.get(PUBLIC_IDS).stream(), words(BARRED_IDS).stream())
                .forEach(uri -> all.putIfAbsent(PublicIdentity.canonical(uri), uri));
        return new ArrayList<>(all.values());
    }

    public boolean has(String identity) {
        return includes(identities(), identity);
    }

    public boolean bars(String identity) {
        return includes(words(BARRED_IDS), identity);
    }

    private static boolean includes(List<String> identities, String identity) {
        return identities.stream().map(PublicIdentity::canonical).anyMatch(PublicIdentity.canonical(identity)::equals);
    }

    public AuthScheme auth() {
        return cells.get(AUTH);
    }

    public String ha1(String realm) {
        return DigestAlgorithm.MD5.ha1(name(), realm, cells.get(PASSWORD).getBytes(UTF_8));
    }

    public Milenage milenage() {
        return Milenage.ofHex(cells.get(K), cells.get(OPC));
    }

    public byte[] amf() {
        return Octets.fromHex(cells.get(AMF));
    }

    /** The highest sequence number that was used before the node took the subscriber over. */
    public long usedSqn() {
        return cells.get(SQN);
    }

    public Optional<Cidr> address() {
        return cells.find(ADDRESS).flatMap(Cidr::parse);
    }

    public Optional<String> line() {
        return cells.find(ADDRESS).isPresent() ? cells.find(ADDRESS) : referenceLocation();
    }

    public Optional<String> referenceLocation() {
        return cells.find(REFERENCE_LOCATION);
    }

    public List<String> applicationServers() {
        return words(APPLICATION_SERVERS);
    }

    public Optional<String> displayName() {
        return cells.find(DISPLAY_NAME);
    }

    public ChargingFunctions charging() {
        return new ChargingFunctions(words(CCF), words(ECF));
    }

    public boolean isTraced() {
        return cells.get(DEBUG);
    }

    private List<String> words(Column<List<String>> column) {
        return cells.find(column).orElse(Collections.emptyList());
    }
}

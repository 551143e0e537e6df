package org.mayday.profiles.rows;

import java.net.URI;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.mayday.profiles.table.BadValueException;
import org.mayday.profiles.table.Cells;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.ColumnSyntax;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Table;

/** A row of {@code psaps}: a public safety answering point. */
public final class Psap extends Row {

    /** What answers: a PSAP as TS 24.229 knows it, or an ordinary SIP phone. */
    public enum Kind {
        PSAP,
        PHONE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What the node adds of the caller's location. */
    public enum Location {
        AS_RECEIVED,
        VALUE,
        REFERENCE,
        BOTH;

        public boolean byValue() {
            return this == VALUE || this == BOTH;
        }

        public boolean byReference() {
            return this == REFERENCE || this == BOTH;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private static final int PHONE_ANSWER_SECONDS = 15;
    private static final List<String> PHONE_CODECS = Collections.unmodifiableList(Arrays.asList("PCMA", "PCMU"));
    private static final ColumnSyntax<String> CODEC = ColumnSyntax.of(
            ColumnSyntax.matching("[A-Za-z][\\w.-]*(?:/\\d{1,6}){0,2}"),
            "names of codecs with spaces between, such as PCMA G722");

    public static final Column<String> URI = Column.required("uri", Syntaxes.SIP_OR_TEL_URI);
    private static final Column<Boolean> VIA_IBCF = Column.withDefault("viaIbcf", ColumnSyntax.FLAG, false);
    private static final Column<Kind> KIND = Column.withDefault("kind", ColumnSyntax.choice(Kind.class), Kind.PSAP);
    public static final Column<String> TRUNK = Column.optional("trunk", ColumnSyntax.TEXT);
    private static final Column<Integer> RING_WAIT_MILLIS = Column.optional("ringWaitMillis", Syntaxes.MILLIS);
    private static final Column<Integer> ANSWER_SECONDS = Column.optional("answerSeconds", ColumnSyntax.number(1, 180));
    private static final Column<List<String>> CODECS =
            Column.optional("codecs", CODEC.list().storedAs(ColumnSyntax.Storage.TEXT));
    private static final Column<Boolean> RELAY = Column.withDefault("relay", ColumnSyntax.FLAG, true);

    private static final Column<Location> LOCATION =
            Column.withDefault("location", ColumnSyntax.choice(Location.class), Location.AS_RECEIVED);
    private static final Column<Boolean> ADDITIONAL_DATA =
            Column.withDefault("additionalData", ColumnSyntax.FLAG, false);

    public static final Table<Psap> TABLE = Table.of(
            "psaps",
            Psap::new,
            URI,
            VIA_IBCF,
            KIND,
            TRUNK,
            RING_WAIT_MILLIS,
            ANSWER_SECONDS,
            CODECS,
            RELAY,
            LOCATION,
            ADDITIONAL_DATA);

    private final String uri;
    private final boolean viaIbcf;
    private final Kind kind;
    private final Optional<String> trunk;
    private final Optional<Integer> ringWaitMillis;
    private final Optional<Integer> answerSeconds;
    private final Optional<List<String>> codecs;
    private final boolean relay;
    private final Location location;
    private final boolean additionalData;

    private Psap(Cells cells) {
        super(cells);
        uri = cells.get(URI);
        viaIbcf = cells.get(VIA_IBCF);
        kind = cells.get(KIND);
        trunk = cells.find(TRUNK);
        ringWaitMillis = cells.find(RING_WAIT_MILLIS);
        answerSeconds = cells.find(ANSWER_SECONDS);
        codecs = cells.find(CODECS);
        relay = cells.get(RELAY);
        location = cells.get(LOCATION);
        additionalData = cells.get(ADDITIONAL_DATA);
        if (viaIbcf && trunk.isPresent()) {
            throw new BadValueException(TRUNK, "a PSAP is reached through a trunk or through the IBCF, not both");
        }
    }

    /** A SIP or tel URI, with its scheme in lower case. */
    public String uri() {
        return uri;
    }

    public boolean viaIbcf() {
        return viaIbcf;
    }

    public Kind kind() {
        return kind;
    }

    /** A name in {@code trunks}. */
    public Optional<String> trunk() {
        return trunk;
    }

    /** Whether it gets the INVITE of an ordinary call, and not that of TS 24.229 5.11.2. */
    public boolean takesPhoneForm() {
        return kind == Kind.PHONE || trunk.isPresent();
    }

    /** None if that of {@code ecscf} holds. */
    public Optional<Integer> ringWaitMillis() {
        return ringWaitMillis;
    }

    /** How long it rings alone before the next PSAP rings as well. */
    public Optional<Integer> answerSeconds() {
        return kind == Kind.PHONE ? Optional.of(answerSeconds.orElse(PHONE_ANSWER_SECONDS)) : answerSeconds;
    }

    /** What the media relay offers it after the caller's own codecs. */
    public List<String> codecs() {
        return codecs.orElse(takesPhoneForm() ? PHONE_CODECS : Collections.emptyList());
    }

    /** Whether its media goes through the relay, if the node has one. */
    public boolean relay() {
        return relay;
    }

    public Location location() {
        return location;
    }

    /** Whether it gets the blocks of RFC 7852, and the identifiers of NENA i3. */
    public boolean additionalData() {
        return additionalData;
    }

    /** The hop through which it is reached: the BGCF for the PSTN, or the IBCF for another network. */
    public Optional<HopRole> gateway() {
        if (uri.startsWith("tel:") && !trunk.isPresent()) {
            return Optional.of(HopRole.BGCF);
        }
        return viaIbcf ? Optional.of(HopRole.IBCF) : Optional.empty();
    }
}

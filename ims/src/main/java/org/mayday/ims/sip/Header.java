package org.mayday.ims.sip;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One header line, unparsed. Each char of the value is one octet of the wire, so nothing is lost in transit. */
public final class Header implements Serializable {
    private static final long serialVersionUID = 1L;

    private final HeaderName name;
    private final String spelling;
    private final String value;

    // Read for almost every step of a transaction, and shared by all copies of a message. A race only parses twice.
    private transient @Nullable Via via;
    private transient @Nullable String tag;

    private Header(HeaderName name, String spelling, String value) {
        this.name = name;
        this.spelling = spelling;
        // Whoever supplied the value, it cannot start another line.
        this.value = value.replace('\r', ' ').replace('\n', ' ');
    }

    public static Header of(HeaderName name, String value) {
        return new Header(name, name.toString(), value);
    }

    static Header asSpelt(String spelling, String value) {
        return new Header(HeaderName.of(spelling), spelling, value);
    }

    public HeaderName name() {
        return name;
    }

    public String value() {
        return value;
    }

    String firstValue() {
        int comma = Syntax.indexOutsideQuotes(value, ',', 0);
        return comma < 0 ? value : value.substring(0, comma).trim();
    }

    Optional<Via> asVia() {
        Via known = via;
        if (known == null) {
            known = Via.parse(firstValue()).orElse(null);
            via = known;
        }
        return Optional.ofNullable(known);
    }

    String tag() {
        String known = tag;
        if (known == null) {
            int semicolon = Syntax.indexOutsideQuotes(value, ';', 0);
            known = semicolon < 0
                    ? ""
                    : Parameters.parse(value.substring(semicolon)).raw("tag").orElse("");
            tag = known;
        }
        return known;
    }

    boolean isSpelt(String other) {
        return name == HeaderName.OTHER ? spelling.equalsIgnoreCase(other) : name == HeaderName.of(other);
    }

    Header withValue(String other) {
        return new Header(name, spelling, other);
    }

    void appendTo(StringBuilder text) {
        text.append(spelling).append(": ").append(value).append("\r\n");
    }
}

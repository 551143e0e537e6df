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
    private transient @Nullable NameAddress address;

    private Header(HeaderName name, String spelling, String value) {
        this.name = name;
        this.spelling = spelling;
        this.value = value;
    }

    static Header of(HeaderName name, Object value) {
        Header header = new Header(name, name.toString(), oneLine(value.toString()));
        if (value instanceof Via && Syntax.indexOutsideQuotes(header.value, ',', 0) < 0) {
            header.via = (Via) value;
        }
        return header;
    }

    static Header asSpelt(String spelling, String value) {
        HeaderName name = HeaderName.of(spelling);
        String usual = name.toString();
        return new Header(name, usual.equals(spelling) ? usual : spelling, oneLine(value));
    }

    /** Whoever supplied the value, it cannot start another line. */
    private static String oneLine(String value) {
        return value.indexOf('\r') < 0 && value.indexOf('\n') < 0
                ? value
                : value.replace('\r', ' ').replace('\n', ' ');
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

    Optional<NameAddress> asAddress() {
        NameAddress known = address;
        if (known == null) {
            known = NameAddress.parse(firstValue()).orElse(null);
            address = known;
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

    /** With its colon and the end of its line. */
    int length() {
        return spelling.length() + value.length() + 4;
    }

    void appendTo(StringBuilder text) {
        text.append(spelling).append(": ").append(value).append("\r\n");
    }
}

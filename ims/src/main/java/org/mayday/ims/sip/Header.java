package org.mayday.ims.sip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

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
        return new Header(HeaderName.of(spelling), spelling, oneLine(value));
    }

    /** From the parser, whose lines hold only octets, and no line feed. */
    static Header read(HeaderName name, String value) {
        return new Header(name, name.toString(), value.indexOf('\r') < 0 ? value : oneLine(value));
    }

    /** Whoever supplied the value, it holds only octets, and cannot start another line. */
    private static String oneLine(String value) {
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c == '\r' || c == '\n' || c > 0xFF) {
                String octets = new String(value.getBytes(ISO_8859_1), ISO_8859_1);
                return octets.replace('\r', ' ').replace('\n', ' ');
            }
        }
        return value;
    }

    public HeaderName name() {
        return name;
    }

    public String value() {
        return value;
    }

    String firstValue() {
        int comma = Syntax.indexOutsideQuotes(value, ',', 0);
        return comma < 0 ? value : Syntax.trimmed(value, 0, comma);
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
                    : Parameters.parse(value, semicolon + 1, ';').raw("tag").orElse("");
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

    @Override
    public String toString() {
        return spelling + ": " + value;
    }

    /** Returns the index after the line. */
    int writeTo(byte[] wire, int at) {
        int colon = write(spelling, wire, at);
        wire[colon] = ':';
        wire[colon + 1] = ' ';
        return endLine(wire, write(value, wire, colon + 2));
    }

    @SuppressWarnings("deprecation") // Each char is an octet, and only this method copies them without an encoder.
    static int write(String octets, byte[] wire, int at) {
        octets.getBytes(0, octets.length(), wire, at);
        return at + octets.length();
    }

    static int endLine(byte[] wire, int at) {
        wire[at] = '\r';
        wire[at + 1] = '\n';
        return at + 2;
    }
}

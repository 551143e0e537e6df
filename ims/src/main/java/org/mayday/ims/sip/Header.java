package org.mayday.ims.sip;

import java.io.Serializable;

/** One header line, unparsed. Each char of the value is one octet of the wire, so nothing is lost in transit. */
public final class Header implements Serializable {
    private static final long serialVersionUID = 1L;

    private final HeaderName name;
    private final String spelling;
    private final String value;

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

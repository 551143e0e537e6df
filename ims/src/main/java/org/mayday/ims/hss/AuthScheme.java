package org.mayday.ims.hss;

import java.util.Arrays;
import java.util.Optional;

/** How a subscriber is authenticated, by its name in a table and on Cx (TS 29.229 6.3.9). */
public enum AuthScheme {
    AKA("aka", "Digest-AKAv1-MD5"),
    DIGEST("digest", "SIP Digest"),
    GIBA("giba", "Early-IMS-Security"),
    NASS("nass", "NASS-Bundled"),
    /** In a request only: the HSS chooses between digest and NASS-IMS-bundled authentication. */
    UNKNOWN("unknown", "Unknown");

    private final String text;
    private final String cxName;

    AuthScheme(String text, String cxName) {
        this.text = text;
        this.cxName = cxName;
    }

    /** A scheme that a subscriber can have. */
    public static Optional<AuthScheme> parse(String text) {
        return Arrays.stream(values())
                .filter(each -> each != UNKNOWN && each.text.equalsIgnoreCase(text))
                .findFirst();
    }

    public static Optional<AuthScheme> ofCxName(String name) {
        return Arrays.stream(values())
                .filter(each -> each.cxName.equalsIgnoreCase(name))
                .findFirst();
    }

    /** Whether asking for this scheme may be answered with that one. */
    public boolean covers(AuthScheme answered) {
        return this == UNKNOWN ? answered == DIGEST || answered == NASS : answered == this;
    }

    public String cxName() {
        return cxName;
    }

    @Override
    public String toString() {
        return text;
    }
}

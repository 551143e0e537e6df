package org.mayday.ra.diameter.e2.type;

import java.util.Optional;

/** The event that ends a query: the line behind an address, or why it is not known. */
public final class ClfAnswer {

    private final Optional<String> accessNetworkInfo;
    private final String cause;

    private ClfAnswer(Optional<String> accessNetworkInfo, String cause) {
        this.accessNetworkInfo = accessNetworkInfo;
        this.cause = cause;
    }

    public static ClfAnswer failure(String cause) {
        return new ClfAnswer(Optional.empty(), cause);
    }

    public static ClfAnswer found(String accessNetworkInfo) {
        return new ClfAnswer(Optional.of(accessNetworkInfo), "");
    }

    /** The value for P-Access-Network-Info (TS 24.229 7.2A.4). */
    public Optional<String> accessNetworkInfo() {
        return accessNetworkInfo;
    }

    public String cause() {
        return cause;
    }
}

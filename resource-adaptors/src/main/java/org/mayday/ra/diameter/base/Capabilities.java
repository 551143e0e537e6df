package org.mayday.ra.diameter.base;

import java.util.Optional;

/** What a peer has said of itself in its CEA (RFC 6733 5.3.2). */
public final class Capabilities {
    private static final long RELAY_APPLICATION = 0xFFFFFFFFL;

    public final String host;
    public final String realm;
    public final long result;

    /** Whether it passes requests on to other nodes. */
    public final boolean relays;

    Capabilities(DiameterMessage answer) {
        host = printable(answer.avps().text(BaseProtocol.ORIGIN_HOST));
        realm = printable(answer.avps().text(BaseProtocol.ORIGIN_REALM));
        result = answer.result();
        relays = answer.avps().has(BaseProtocol.AUTH_APPLICATION_ID, RELAY_APPLICATION);
    }

    /** Empty unless it is fit for a log line and for the store. */
    static String printable(Optional<String> identity) {
        return identity.filter(text -> text.matches("[!-~]{1,255}")).orElse("");
    }
}

package org.mayday.ra.diameter.e2;

import java.util.Optional;
import java.util.regex.Pattern;
import org.mayday.ims.sip.Syntax;
import org.mayday.ra.diameter.base.DiameterMessage;

/** The event that ends a query: the line behind an address, or why it is not known. */
public final class ClfAnswer {
    private static final Pattern LINE = Pattern.compile("\\P{Cntrl}{1,255}");

    private final Optional<String> accessNetworkInfo;
    private final String cause;

    private ClfAnswer(Optional<String> accessNetworkInfo, String cause) {
        this.accessNetworkInfo = accessNetworkInfo;
        this.cause = cause;
    }

    static ClfAnswer failure(String cause) {
        return new ClfAnswer(Optional.empty(), cause);
    }

    static ClfAnswer of(DiameterMessage answer) {
        if (!answer.isSuccess()) {
            return failure("the CLF answered " + answer.result());
        }
        Optional<String> line = answer.avps().groups(E2.LOCATION_INFORMATION).stream()
                .flatMap(location -> location.texts(E2.LINE_IDENTIFIER).stream())
                .filter(text -> LINE.matcher(text).matches())
                .findFirst();
        if (!line.isPresent()) {
            return failure("the CLF named no line");
        }
        boolean ethernet = answer.avps().groups(E2.ACCESS_NETWORK_TYPE).stream()
                .anyMatch(type -> type.has(E2.NAS_PORT_TYPE, E2.ETHERNET));
        String access = ethernet ? "IEEE-802.3;eth-location=" : "xDSL;dsl-location=";
        return new ClfAnswer(Optional.of(access + Syntax.quote(line.get()) + ";network-provided"), "");
    }

    /** The value for P-Access-Network-Info (TS 24.229 7.2A.4). */
    public Optional<String> accessNetworkInfo() {
        return accessNetworkInfo;
    }

    public String cause() {
        return cause;
    }
}

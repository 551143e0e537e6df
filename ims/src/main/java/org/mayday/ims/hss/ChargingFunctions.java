package org.mayday.ims.hss;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.mayday.ims.sip.Syntax;

/** Where a user's charging records go: the offline and the online functions, each in order of preference. */
public final class ChargingFunctions implements Serializable {
    public static final ChargingFunctions NONE =
            new ChargingFunctions(Collections.emptyList(), Collections.emptyList());

    private static final long serialVersionUID = 1L;

    private final List<String> ccf;
    private final List<String> ecf;

    public ChargingFunctions(List<String> ccf, List<String> ecf) {
        this.ccf = ccf;
        this.ecf = ecf;
    }

    public List<String> ccf() {
        return ccf;
    }

    public List<String> ecf() {
        return ecf;
    }

    /** The P-Charging-Function-Addresses header (RFC 7315 4.5): one line, or none. */
    public List<String> headerLines() {
        List<String> parameters = new ArrayList<>();
        ccf.forEach(name -> parameters.add("ccf=" + Syntax.tokenOrQuoted(name)));
        ecf.forEach(name -> parameters.add("ecf=" + Syntax.tokenOrQuoted(name)));
        return parameters.isEmpty() ? parameters : Collections.singletonList(String.join(";", parameters));
    }
}

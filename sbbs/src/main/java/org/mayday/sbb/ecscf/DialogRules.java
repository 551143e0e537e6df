package org.mayday.sbb.ecscf;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Parameters;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Syntax;
import org.mayday.profiles.rows.Network;
import org.mayday.sbb.Charging;

/** TS 24.229 5.11.2 steps 1C and 2: the charging vector that the E-CSCF keeps, and what the caller's network gets back. */
final class DialogRules implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String icid;
    private final @Nullable String origin;

    DialogRules(SipRequest initial) {
        Parameters vector = Charging.vectorOf(initial);
        icid = vector.raw(Charging.ICID).orElse("");
        origin = vector.raw(Charging.ORIG_IOI).orElse(null);
    }

    /** The IOIs of the next network stay here; the caller's network gets its own back, with ours. */
    Parameters responseVector(Network network) {
        Parameters vector = Parameters.NONE.with(Charging.ICID, icid);
        if (origin == null) {
            return vector;
        }
        boolean fromEatf = Syntax.unquote(origin).startsWith("Type 3");
        return vector.with(Charging.ORIG_IOI, origin)
                .with(Charging.TERM_IOI, fromEatf ? Charging.type3(network) : Charging.type2(network));
    }
}

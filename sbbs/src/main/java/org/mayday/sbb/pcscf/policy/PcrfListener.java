package org.mayday.sbb.pcscf.policy;

import javax.slee.SbbLocalObject;

/** An SBB that has an {@link RxSbb} work for it. */
public interface PcrfListener extends SbbLocalObject {
    /** Comes at most once, when the PCRF has said all that it will. */
    void pcrfAnswered(PcrfAnswer answer);

    /** The PCRF names the caller's cell after its answer, as a value of P-Access-Network-Info. */
    void cellReported(String accessNetworkInfo);

    /** The PCRF has aborted the session. */
    void bearerLost(String cause);
}

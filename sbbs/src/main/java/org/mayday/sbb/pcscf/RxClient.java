package org.mayday.sbb.pcscf;

import javax.slee.SbbLocalObject;

/** An SBB that has an {@link RxSbb} work for it. */
public interface RxClient extends SbbLocalObject {
    /** Comes exactly once: with the PCRF's answer, or without it when the wait is over. */
    void pcrfAnswered(PcrfAnswer answer);

    /** The PCRF has aborted the session. */
    void bearerLost(String cause);
}

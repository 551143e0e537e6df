package org.mayday.ra.records.type;

import org.mayday.ims.sip.SipRequest;

/** The calls for which an SBB entity holds state, at any role. Each can be sent a {@link ReleaseRequest}. */
public interface LiveCalls {
    /**
     * Counts a call against the node's limit, and past the limit has the oldest forgotten. A second role of the node may
     * name the same dialog again.
     *
     * @param dialog the convergence name of the call's root SBB entity
     * @param atEcscf whether the operator may release it (TS 24.229 5.11.2 step 10)
     */
    void began(String dialog, SipRequest invite, boolean atEcscf);

    /** Does nothing for a dialog that is not known. */
    void ended(String dialog);
}

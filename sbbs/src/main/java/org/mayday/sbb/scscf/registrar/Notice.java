package org.mayday.sbb.scscf.registrar;

import java.io.Serializable;
import java.util.List;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.sbb.proxy.Candidate;

/** A request that the S-CSCF sends on its own account, and what it does if that fails. */
public abstract class Notice implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Candidate candidate;

    protected Notice(Candidate candidate) {
        this.candidate = candidate;
    }

    public final Candidate candidate() {
        return candidate;
    }

    public final boolean isAnsweredBy(SipResponse response) {
        SipRequest request = candidate.request();
        return request.callId().equals(response.callId()) && request.sequenceNumber() == response.sequenceNumber();
    }

    /** Acts on a failure, silence included, and gives what that does to bindings. */
    public abstract List<Change> failedWith(SipResponse response, Registrar registrar);
}

package org.mayday.sbb.proxy;

import java.io.Serializable;
import java.util.List;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.SipRequest;

/** The copy of a request that has gone to one address of a candidate. */
final class SentRequest implements Serializable {
    private static final long serialVersionUID = 1L;

    final Candidate candidate;
    final SipRequest request;
    final Flow flow;

    /** The candidate's addresses that have not been tried. */
    final List<Flow> otherFlows;

    /** Whether it uses TCP only for its size, so that UDP remains. */
    final boolean tentative;

    final long time;

    SentRequest(
            Candidate candidate, SipRequest request, Flow flow, List<Flow> otherFlows, boolean tentative, long time) {
        this.candidate = candidate;
        this.request = request;
        this.flow = flow;
        this.otherFlows = otherFlows;
        this.tentative = tentative;
        this.time = time;
    }

    String branch() {
        return request.via().branch();
    }

    Attempt ended(int status, String result, long now) {
        return new Attempt(candidate.name(), status, result, time, now - time, flow);
    }
}

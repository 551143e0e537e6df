package org.mayday.sbb.pipeline;

import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.sbb.proxy.Candidate;

/** The initial request after a PSAP's 3xx. A step that forwards it adds its candidates to the search. */
final class RedirectionTask implements Task<SipRequest> {
    private static final long serialVersionUID = 1L;

    private final String context;
    private final Candidate redirecting;

    RedirectionTask(String context, Candidate redirecting) {
        this.context = context;
        this.redirecting = redirecting;
    }

    @Override
    public Pipeline<SipRequest> steps(Pipelines pipelines) {
        return pipelines.redirectedRequest;
    }

    @Override
    public void carryOut(Run<SipRequest> run, Driver driver) {
        Outcome<SipRequest> outcome = run.outcome;
        if (outcome.kind() == Outcome.Kind.FORWARD) {
            driver.proxy(context, proxy -> proxy.insert(outcome.search().candidates()));
        } else if (!run.isWaiting()) {
            driver.proxy(
                    context, proxy -> proxy.skip(redirecting, outcome.call().get(SipResponse.class), outcome.reason()));
        }
    }
}

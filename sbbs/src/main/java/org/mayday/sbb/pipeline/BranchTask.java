package org.mayday.sbb.pipeline;

import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.sbb.proxy.Candidate;

/** A request to one candidate of a search: before it is sent to a PSAP, or after a trunk's challenge. */
final class BranchTask implements Task<SipRequest> {
    private static final long serialVersionUID = 1L;

    private final String context;
    private final Candidate candidate;
    private final boolean challenged;

    BranchTask(String context, Candidate candidate, boolean challenged) {
        this.context = context;
        this.candidate = candidate;
        this.challenged = challenged;
    }

    @Override
    public Pipeline<SipRequest> steps(Pipelines pipelines) {
        return challenged ? pipelines.challengedRequest : pipelines.branch;
    }

    @Override
    public void carryOut(Run<SipRequest> run, Driver driver) {
        Outcome<SipRequest> outcome = run.outcome;
        Call<SipRequest> call = outcome.call();
        if (outcome.kind() == Outcome.Kind.GO_ON) {
            driver.proxy(context, proxy -> proxy.send(candidate.with(call.message(), call.dialog())));
        } else if (!run.isWaiting()) {
            driver.context(context).ifPresent(pending -> {
                SipResponse refusal = outcome.responseTo(pending.request());
                driver.proxy(context, proxy -> proxy.skip(candidate, refusal, outcome.reason()));
            });
        }
    }
}

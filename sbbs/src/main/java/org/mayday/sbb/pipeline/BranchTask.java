package org.mayday.sbb.pipeline;

import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.sbb.proxy.Candidate;

/** A request to one candidate of a search: before it is sent to a PSAP, or before it is sent again. */
final class BranchTask implements Task<SipRequest> {
    private static final long serialVersionUID = 1L;

    private final String context;
    private final Candidate candidate;
    private final boolean repeated;

    BranchTask(String context, Candidate candidate, boolean repeated) {
        this.context = context;
        this.candidate = candidate;
        this.repeated = repeated;
    }

    @Override
    public Pipeline<SipRequest> steps(Pipelines pipelines) {
        return repeated ? pipelines.repeatedRequest : pipelines.branch;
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

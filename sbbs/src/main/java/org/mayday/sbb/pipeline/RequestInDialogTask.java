package org.mayday.sbb.pipeline;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.sbb.dialog.Branches;
import org.mayday.sbb.dialog.Gruu;
import org.mayday.sbb.dialog.Relay;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.proxy.Search;

/** A request inside a dialog, on its way to the other end. */
final class RequestInDialogTask implements Task<SipRequest> {
    private static final long serialVersionUID = 1L;

    private final Destination destination;

    /** Null if it is relayed without a transaction. */
    private final @Nullable String context;

    RequestInDialogTask(Destination destination, @Nullable String context) {
        this.destination = destination;
        this.context = context;
    }

    @Override
    public Pipeline<SipRequest> steps(Pipelines pipelines) {
        return pipelines.requestInDialog;
    }

    @Override
    public void carryOut(Run<SipRequest> run, Driver driver) {
        if (run.isWaiting()) {
            return;
        }
        Call<SipRequest> call = run.outcome.call();
        if (run.outcome.kind() != Outcome.Kind.GO_ON) {
            refuse(run.outcome, driver);
            return;
        }
        SipRequest request =
                call.goesToHandset() ? destination.routed(Gruu.resolved(call.message(), destination)) : call.message();
        if (context != null) {
            Candidate end = new Candidate("the other end", request, destination, call.dialog());
            driver.proxy(context, proxy -> proxy.start(Search.only(end, call.direction())));
            return;
        }
        Optional<Flow> flow = driver.firstFlow(call.dialog().exit(call.direction()), destination);
        if (!flow.isPresent()) {
            driver.refuse(call.received(), Status.FLOW_FAILED, "the other end cannot be reached");
            return;
        }
        String branch = Branches.stateless(call.dialog(), call.received().message());
        Relay relay = driver.node.relay();
        driver.node.send(
                relay.forward(request, call.received(), call.dialog(), call.direction(), flow.get(), branch),
                flow.get());
    }

    private void refuse(Outcome<SipRequest> outcome, Driver driver) {
        if (context == null) {
            driver.refuse(outcome.call().received(), Status.SERVER_INTERNAL_ERROR, outcome.reason());
        } else {
            driver.context(context)
                    .ifPresent(pending -> driver.abort(pending, outcome.responseTo(pending.request()), null));
        }
    }
}

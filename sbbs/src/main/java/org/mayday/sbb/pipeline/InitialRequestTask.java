package org.mayday.sbb.pipeline;

import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.dialog.Session;

/** A request outside any dialog. */
final class InitialRequestTask implements Task<SipRequest> {
    private static final long serialVersionUID = 1L;

    private final boolean saidTrying;

    InitialRequestTask(boolean saidTrying) {
        this.saidTrying = saidTrying;
    }

    @Override
    public Pipeline<SipRequest> steps(Pipelines pipelines) {
        return pipelines.initialRequest;
    }

    @Override
    public void carryOut(Run<SipRequest> run, Driver driver) {
        Outcome<SipRequest> outcome = run.outcome;
        Call<SipRequest> call = outcome.call();
        SipRequest request = call.received().message();
        driver.initial = null;
        driver.recorder.describe(outcome);
        if (!run.isWaiting() && outcome.kind() != Outcome.Kind.FORWARD) {
            driver.logRefusal(call.received(), outcome.reason());
            driver.proxy(request.transactionKey(), proxy -> proxy.abort(outcome.responseTo(request), null));
            return;
        }
        if (request.is("INVITE") && !saidTrying) {
            driver.node.respond(call.received(), request.response(Status.TRYING));
        }
        driver.initial = new Run<>(new InitialRequestTask(true), run.position, outcome, run.deadline);
        if (!run.isWaiting()) {
            if (request.is("INVITE") && (call.has(Dialog.Trait.EMERGENCY) || call.has(Dialog.Trait.CALLBACK))) {
                driver.session = Session.of(call.received(), call.dialog());
                driver.node
                        .liveCalls()
                        .began(
                                call.dialog().name(),
                                request,
                                call.has(Dialog.Trait.ECSCF) || call.has(Dialog.Trait.CALLBACK));
            }
            driver.proxy(request.transactionKey(), proxy -> proxy.start(outcome.search()));
        }
    }
}

package org.mayday.sbb.ecscf.events;

import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Report;
import org.mayday.sbb.proxy.Topology;

/**
 * Tells the subscribers of a call's INVITE, of its answer, and of a BYE, which may come after a restart.
 *
 * @param <M> request or response
 */
public final class ReportDialog<M extends SipMessage<M>> implements Step<M> {
    private final DialogNotifier notifier;

    public ReportDialog(DialogNotifier notifier) {
        this.notifier = notifier;
    }

    @Override
    public Outcome<M> apply(Call<M> call, Topology topology) {
        if (topology.isWarmUp()) {
            return Outcome.goOn(call);
        }
        M message = call.message();
        if (message instanceof SipRequest && message.is("BYE")) {
            notifier.reportEnd(call.dialog());
        } else if (message instanceof SipRequest && message.is("INVITE") && !((SipRequest) message).isInDialog()) {
            notifier.report(DialogState.of(call.dialog(), message, "trying"), topology.snapshot());
        } else if (message.is("INVITE")
                && call.find(Report.class)
                        .filter(report -> report.response().isSuccess())
                        .isPresent()) {
            notifier.report(DialogState.of(call.dialog(), message, "confirmed"), topology.snapshot());
        }
        return Outcome.goOn(call);
    }
}

package org.mayday.sbb.ecscf.events;

import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** Tells the subscribers of a call that has failed, or has ended without a BYE. */
public final class ReportDialogEnd implements Step<String> {
    private final DialogNotifier notifier;

    public ReportDialogEnd(DialogNotifier notifier) {
        this.notifier = notifier;
    }

    @Override
    public Outcome<String> apply(Call<String> call, Topology topology) {
        notifier.reportEnd(call.dialog());
        return Outcome.goOn(call);
    }
}

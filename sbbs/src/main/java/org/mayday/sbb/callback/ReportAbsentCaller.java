package org.mayday.sbb.callback;

import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Report;
import org.mayday.sbb.proxy.Topology;

/** A callback that no flow has taken gets 480, which a phone shows as such, and not the 408 or 500 of a proxy. */
public final class ReportAbsentCaller implements Step<SipResponse> {
    @Override
    public Outcome<SipResponse> apply(Call<SipResponse> call, Topology topology) {
        boolean absent = call.find(Report.class)
                .filter(report -> report.kind() == Report.Kind.EXHAUSTED)
                .isPresent();
        return absent
                ? Outcome.goOn(call, call.message().withStatus(Status.TEMPORARILY_UNAVAILABLE))
                : Outcome.goOn(call);
    }
}

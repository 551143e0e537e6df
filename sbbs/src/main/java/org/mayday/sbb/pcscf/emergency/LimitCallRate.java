package org.mayday.sbb.pcscf.emergency;

import static org.mayday.ims.sip.HeaderName.RETRY_AFTER;

import org.mayday.ims.ServiceUrn;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ra.records.type.CallLog;
import org.mayday.ra.sip.type.SipNode;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** Holds each address to {@code callsPerSecondPerAddress}. */
public final class LimitCallRate implements Step<SipRequest> {
    private final SipNode sip;
    private final CallLog records;

    public LimitCallRate(SipNode sip, CallLog records) {
        this.sip = sip;
        this.records = records;
    }

    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        int limit = topology.snapshot().pcscf().callsPerSecondPerAddress();
        if (sip.admits(call.received().source(), limit)) {
            return Outcome.goOn(call);
        }
        // It is counted and no more, or a flood would crowd out the records.
        records.limited(call.get(ServiceUrn.class), call.received().source());
        return Outcome.answer(
                call.with(call.dialog().without(Dialog.Trait.EMERGENCY)),
                call.message().response(Status.SERVICE_UNAVAILABLE).with(RETRY_AFTER, 1),
                "more than " + limit + " calls a second from this address");
    }
}

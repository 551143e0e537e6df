package org.mayday.sbb.ecscf.location;

import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** Looks the caller up in {@code places}, and remembers that for each PSAP that is tried. */
public final class FindPlace implements Step<SipRequest> {
    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        KnownLocation known = RequestLocation.of(call).known(topology.snapshot());
        return Outcome.goOn(known.saysNothing() ? call : call.remembering(known));
    }
}

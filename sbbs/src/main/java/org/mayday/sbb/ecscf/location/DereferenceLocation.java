package org.mayday.sbb.ecscf.location;

import java.net.URI;
import java.util.Optional;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ra.location.type.HeldAnswer;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.WaitingStep;
import org.mayday.sbb.proxy.Topology;

/** TS 24.229 5.11.2 note 3: fetches a location that came by reference (HELD). */
public final class DereferenceLocation implements WaitingStep<SipRequest, HeldAnswer> {
    private final LocationLookups lookups;

    public DereferenceLocation(LocationLookups lookups) {
        this.lookups = lookups;
    }

    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        Optional<URI> reference = RequestLocation.of(call).reference();
        if (!reference.isPresent()) {
            return Outcome.goOn(call);
        }
        int wait = topology.snapshot().ecscf().lookupWaitMillis();
        lookups.dereference(reference.get(), wait);
        return Outcome.await(call, wait + LocationLookups.GRACE_MILLIS);
    }

    @Override
    public Class<HeldAnswer> eventType() {
        return HeldAnswer.class;
    }

    @Override
    public Outcome<SipRequest> resume(Call<SipRequest> call, HeldAnswer answer, Topology topology) {
        return Outcome.goOn(call.noting(RequestLocation.of(call).after(answer)));
    }
}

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
        return ask(call, reference.get(), topology);
    }

    private Outcome<SipRequest> ask(Call<SipRequest> call, URI reference, Topology topology) {
        int wait = topology.snapshot().ecscf().lookupWaitMillis();
        lookups.dereference(reference, wait);
        return Outcome.await(call, wait + LocationLookups.GRACE_MILLIS);
    }

    @Override
    public Class<HeldAnswer> eventType() {
        return HeldAnswer.class;
    }

    @Override
    public Outcome<SipRequest> resume(Call<SipRequest> call, HeldAnswer answer, Topology topology) {
        Optional<URI> moved = answer.redirection()
                .filter(target -> !call.find(URI.class).isPresent())
                .flatMap(target -> LocationServers.listed(
                        target.toString(), topology.snapshot().ecscf().locationServers()));
        // One redirection is followed, and only to a listed server.
        return moved.isPresent()
                ? ask(call.noting(moved.get()), moved.get(), topology)
                : Outcome.goOn(call.noting(RequestLocation.of(call).after(answer)));
    }
}

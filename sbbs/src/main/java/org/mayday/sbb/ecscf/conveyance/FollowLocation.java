package org.mayday.sbb.ecscf.conveyance;

import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.ecscf.location.KnownLocation;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** Keeps a call's location reference up to date with each re-INVITE and UPDATE of the caller, and with a BYE of either end. */
public final class FollowLocation implements Step<SipRequest> {
    private final LocationReferences references;

    public FollowLocation(LocationReferences references) {
        this.references = references;
    }

    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        SipRequest request = call.message();
        if (request.is("BYE")) {
            references.end(call.dialog());
        } else if (call.goesToPsap()
                && (request.is("INVITE") || request.is("UPDATE"))
                && references.has(call.dialog())) {
            references.follow(call.dialog(), KnownLocation.in(call, topology.snapshot()), topology.snapshot());
        }
        return Outcome.goOn(call);
    }
}

package org.mayday.sbb.ecscf.location;

import org.mayday.ims.sip.SipRequest;
import org.mayday.ra.store.type.Store;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;
import org.mayday.sbb.scscf.registrar.ReferenceLocation;

/** TS 24.229 5.11.2 step 5a: adds the {@link ReferenceLocation} of a caller on a fixed line. */
public final class AddReferenceLocation implements Step<SipRequest> {
    private final Store store;

    public AddReferenceLocation(Store store) {
        this.store = store;
    }

    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        return Outcome.goOn(call, ReferenceLocation.addTo(call.message(), store));
    }
}

package org.mayday.sbb.ecscf.conveyance;

import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** A call's location reference lasts for 30 minutes after its end. */
public final class ExpireLocation implements Step<String> {
    private final LocationReferences references;

    public ExpireLocation(LocationReferences references) {
        this.references = references;
    }

    @Override
    public Outcome<String> apply(Call<String> call, Topology topology) {
        references.end(call.dialog());
        return Outcome.goOn(call);
    }
}

package org.mayday.sbb.ecscf.conveyance;

import org.mayday.sbb.ecscf.location.KnownLocation;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** Keeps a call's location reference up to date with a cell that the core reports. */
public final class FollowReportedCell implements Step<String> {
    private final LocationReferences references;

    public FollowReportedCell(LocationReferences references) {
        this.references = references;
    }

    @Override
    public Outcome<String> apply(Call<String> call, Topology topology) {
        references.follow(
                call.dialog(), KnownLocation.reported(call.message(), topology.snapshot()), topology.snapshot());
        return Outcome.goOn(call);
    }
}

package org.mayday.sbb.callback;

import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.profiles.model.EmergencyTarget;
import org.mayday.profiles.model.Snapshot;
import org.mayday.sbb.NodeResources;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** A phone or a trunk may call back, and may dial an emergency number like any handset. Nothing else of theirs is relayed. */
public final class RefuseOtherCalls implements Step<SipRequest> {
    private final NodeResources node;

    public RefuseOtherCalls(NodeResources node) {
        this.node = node;
    }

    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        Snapshot snapshot = topology.snapshot();
        boolean refused = snapshot.hasPhonesOrTrunks()
                && !EmergencyTarget.of(call.message().uri(), snapshot).isPresent()
                && new SitePeers(node, snapshot, call.received()).includesSender();
        return refused
                ? Outcome.refuse(
                        call, Status.FORBIDDEN, "a phone or trunk may only call back a recent emergency caller")
                : Outcome.goOn(call);
    }
}

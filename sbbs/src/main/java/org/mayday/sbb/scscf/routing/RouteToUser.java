package org.mayday.sbb.scscf.routing;

import org.mayday.ims.sip.SipRequest;
import org.mayday.ra.diameter.cx.type.CxProvider;
import org.mayday.sbb.NodeResources;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;
import org.mayday.sbb.scscf.registrar.Registrar;

/** Sends a request where {@link UserRouting} says, or refuses it. */
public final class RouteToUser implements Step<SipRequest> {
    private final NodeResources node;
    private final CxProvider cx;

    public RouteToUser(NodeResources node, CxProvider cx) {
        this.node = node;
        this.cx = cx;
    }

    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        return new UserRouting(call, Registrar.of(node), cx.hasHss()).decide();
    }
}

package org.mayday.sbb.scscf;

import static org.mayday.sbb.pipeline.Pipeline.optional;
import static org.mayday.sbb.pipeline.Pipeline.required;

import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ra.diameter.cx.type.CxProvider;
import org.mayday.sbb.NodeResources;
import org.mayday.sbb.callback.RefuseOtherCalls;
import org.mayday.sbb.pipeline.Pipeline;
import org.mayday.sbb.pipeline.RoleSteps;
import org.mayday.sbb.scscf.routing.HideFlowFailure;
import org.mayday.sbb.scscf.routing.RouteToUser;
import org.mayday.sbb.steps.RefuseUntrustedPeer;

/** TS 24.229 5.4.3: what the S-CSCF does with a call. */
final class ScscfSteps implements RoleSteps {
    private final NodeResources node;
    private final CxProvider cx;

    ScscfSteps(NodeResources node, CxProvider cx) {
        this.node = node;
        this.cx = cx;
    }

    @Override
    public Pipeline<SipRequest> initialRequest() {
        return Pipeline.of(
                required(new RefuseUntrustedPeer()),
                required(new RefuseOtherCalls(node)),
                required(new RouteToUser(node, cx)));
    }

    @Override
    public Pipeline<SipResponse> response() {
        return optional(new HideFlowFailure());
    }
}

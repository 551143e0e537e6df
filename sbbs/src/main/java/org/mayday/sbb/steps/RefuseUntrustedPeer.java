package org.mayday.sbb.steps;

import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** The E-CSCF and the S-CSCF take initial requests from {@code trustedPeers} and the node's own roles only. */
public final class RefuseUntrustedPeer implements Step<SipRequest> {
    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        return topology.trusts(call.received())
                ? Outcome.goOn(call)
                : Outcome.refuse(call, Status.FORBIDDEN, "the sender is not among the trusted peers");
    }
}

package org.mayday.sbb.ecscf;

import static org.mayday.ims.sip.HeaderName.VIA;

import java.util.Optional;
import org.mayday.ims.Role;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Via;
import org.mayday.sbb.dialog.Branches;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.ecscf.psap.Eatf;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** RFC 3261 16.3 step 4: only an EATF may send back what the node's E-CSCF has sent. The next PSAP is tried instead. */
public final class RefuseLoop implements Step<SipRequest> {
    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        SipRequest request = call.message();
        if (!hasPassedEcscf(request, topology) || Eatf.hasSentBack(request)) {
            return Outcome.goOn(call);
        }
        // The call has its record from its first pass.
        Call<SipRequest> unrecorded = call.with(call.dialog().without(Dialog.Trait.EMERGENCY));
        return Outcome.refuse(unrecorded, Status.LOOP_DETECTED, "a PSAP's address leads back to this node");
    }

    private static boolean hasPassedEcscf(SipRequest request, Topology topology) {
        for (String value : request.values(VIA)) {
            Optional<Via> ours = Branches.mayBeOurs(value) ? Via.parse(value) : Optional.empty();
            if (ours.filter(via -> topology.isOwn(Role.ECSCF, via.sentBy())).isPresent()) {
                return true;
            }
        }
        return false;
    }
}

package org.mayday.sbb.pcscf.security;

import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.pcscf.handset.Association;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** A dialog that a handset sets up over IPsec or TLS takes no unprotected request in its name. */
public final class MarkProtectedAccess implements Step<SipRequest> {
    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        boolean isProtected = call.received().flow().protection().isPresent()
                && Association.of(call.received()).isProtected();
        return Outcome.goOn(isProtected ? call.with(Dialog.Trait.PROTECTED) : call);
    }
}

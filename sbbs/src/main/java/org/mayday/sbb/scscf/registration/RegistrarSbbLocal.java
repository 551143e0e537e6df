package org.mayday.sbb.scscf.registration;

import javax.slee.ActivityContextInterface;
import javax.slee.SbbLocalObject;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;

/** Serves one REGISTER for the S-CSCF. */
public interface RegistrarSbbLocal extends SbbLocalObject {
    void register(Received<SipRequest> request, ActivityContextInterface transaction);
}

package org.mayday.sbb.pcscf.registration;

import javax.slee.ActivityContextInterface;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.ProxyClient;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.pcscf.policy.PcrfListener;

/** Serves one REGISTER for the P-CSCF. */
public interface RegistrationSbbLocal extends ProxyClient, PcrfListener {
    void register(Received<SipRequest> request, Dialog dialog, ActivityContextInterface transaction);
}

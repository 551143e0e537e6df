package org.mayday.sbb.pcscf;

import javax.slee.ActivityContextInterface;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.proxy.ProxyClient;

/** Serves one REGISTER for the P-CSCF. */
public interface RegistrationSbbLocal extends ProxyClient, RxClient {
    void register(Received<SipRequest> request, Dialog dialog, ActivityContextInterface transaction);
}

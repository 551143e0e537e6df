package org.mayday.sbb.pcscf.registration;

import org.mayday.sbb.ProxyClient;
import org.mayday.sbb.pcscf.handset.HandsetRegister;

/** Keeps the P-CSCF subscribed to the state of one normal registration. */
public interface RegEventSbbLocal extends ProxyClient {
    /** Subscribes, unless a running subscription outlasts the registration. */
    void subscribe(HandsetRegister register);
}

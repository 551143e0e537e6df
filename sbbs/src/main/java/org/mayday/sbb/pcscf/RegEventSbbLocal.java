package org.mayday.sbb.pcscf;

import org.mayday.sbb.proxy.ProxyClient;

/** Keeps the P-CSCF subscribed to the state of one normal registration. */
public interface RegEventSbbLocal extends ProxyClient {
    /** Subscribes, unless a running subscription outlasts the registration. */
    void subscribe(Register register);
}

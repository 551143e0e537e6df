package org.mayday.sbb.ecscf.trunk;

import org.mayday.sbb.ProxyClient;

/** Keeps the node registered at its trunks, for as long as the E-CSCF's service is active. */
public interface TrunkSbbLocal extends ProxyClient {
    void start();
}

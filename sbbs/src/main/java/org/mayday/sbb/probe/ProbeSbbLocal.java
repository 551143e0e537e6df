package org.mayday.sbb.probe;

import org.mayday.ims.Role;
import org.mayday.sbb.ProxyClient;

/** Probes one role's next hops with OPTIONS for as long as its service runs. */
public interface ProbeSbbLocal extends ProxyClient {
    void start(Role role);
}

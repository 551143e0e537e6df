package org.mayday.sbb.proxy;

import javax.slee.SbbLocalObject;

/** An SBB that has a {@link ProxySbb} work for it. */
public interface ProxyClient extends SbbLocalObject {
    /** The client answers with {@link ProxySbbLocal#respond}, or after a failure with another search. */
    void proxyReported(ProxySbbLocal proxy, Report report);
}

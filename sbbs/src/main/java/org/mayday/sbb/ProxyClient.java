package org.mayday.sbb;

import javax.slee.SbbLocalObject;
import org.mayday.sbb.proxy.Report;

/** An SBB that has a {@link ProxySbb} work for it. */
public interface ProxyClient extends SbbLocalObject {
    void proxyReported(Report report);
}

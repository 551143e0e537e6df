package org.mayday.sbb;

import org.mayday.ims.sip.Status;
import org.mayday.sbb.proxy.ProxyClient;

/** What the children of a role's root SBB may ask of it. */
public interface RoleSbbLocal extends ProxyClient {
    /** Ends the call with BYE or, before it is answered, with CANCEL and that status. */
    void release(Status status, String cause, boolean tellCaller);
}

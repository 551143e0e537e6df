package org.mayday.sbb;

import javax.slee.ActivityContextInterface;
import javax.slee.SbbLocalObject;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.proxy.Search;

/** A stateful proxy for a request that belongs to no call: a REGISTER, a probe, a NOTIFY. One entity serves one. */
public interface ProxySbbLocal extends SbbLocalObject {
    /** Takes over a request's server transaction. */
    void accept(ProxyClient client, Received<SipRequest> request, Dialog dialog, ActivityContextInterface transaction);

    void forward(Search search);

    /** Sends a request of the node's own. Each report is for information only. */
    void originate(ProxyClient client, Search search);

    /** Sends a response to the request's sender. A final one ends the proxy's work. */
    void respond(SipResponse response);

    /** Whether the entity has nothing left to do and may be removed. */
    boolean isIdle();
}

package org.mayday.sbb.proxy;

import javax.slee.ActivityContextInterface;
import javax.slee.SbbLocalObject;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.sbb.dialog.Dialog;

/** The stateful proxy that every role uses. One entity serves one request. */
public interface ProxySbbLocal extends SbbLocalObject {
    /** Takes over a request's server transaction: it sends 100 to an INVITE, and from now on handles its CANCEL. */
    void accept(ProxyClient client, Received<SipRequest> request, Dialog dialog, ActivityContextInterface transaction);

    /** Starts a search. It does nothing if the request was cancelled meanwhile. */
    void forward(Search search);

    /** Sends a request of the node's own. Each report is for information only; the client may be null. */
    void originate(@Nullable ProxyClient client, Search search);

    /** Sends a response to the request's sender. A final one ends the proxy's work. */
    void respond(SipResponse response);

    /** Gives the request up with that status and cause. The client hears of it as of any other outcome. */
    void abort(Status status, String cause);

    /** Offers a response that came without a client transaction; true if it was for this proxy. */
    boolean offer(Received<SipResponse> response);

    /** Whether the request still awaits its final response. */
    boolean isPending();

    /** Whether the entity has nothing left to do and may be removed. */
    boolean isIdle();
}

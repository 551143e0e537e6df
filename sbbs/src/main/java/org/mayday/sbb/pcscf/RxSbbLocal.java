package org.mayday.sbb.pcscf;

import javax.slee.SbbLocalObject;
import org.mayday.ims.sip.SipMessage;

/** One Rx session (TS 29.214). */
public interface RxSbbLocal extends SbbLocalObject {
    /** Opens the session. With no PCRF connected the client is answered before this returns. */
    void ask(RxClient client, RxQuery query, int waitMillis);

    /** Shows the session a message of its call, so that each SDP answer reaches the PCRF. */
    void observe(SipMessage<?> message, boolean fromHandset);

    void close();
}

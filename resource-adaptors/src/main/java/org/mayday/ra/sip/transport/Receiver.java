package org.mayday.ra.sip.transport;

import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.MalformedSipException;
import org.mayday.ims.sip.SipMessage;

/** Takes what the sockets have read, on their threads. */
public interface Receiver {
    void received(SipMessage<?> message, Flow flow);

    void malformed(MalformedSipException fault, Flow flow);
}

package org.mayday.ra.sip.transport;

import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.MalformedSipException;
import org.mayday.ims.sip.SipMessage;

/** Takes what the sockets have read, on their threads. */
public interface Receiver {
    void received(SipMessage<?> message, Flow flow);

    void malformed(MalformedSipException fault, Flow flow);

    /** The same as {@link #isUrgent}, as far as it shows without parsing. */
    default boolean mayBeUrgent(byte[] datagram) {
        return true;
    }

    /** Whether a message is served even while datagrams come faster than they can be answered. */
    default boolean isUrgent(SipMessage<?> message, Flow flow) {
        return true;
    }

    /** Our own code has failed on one message, which is lost. */
    void failed(Throwable cause);
}

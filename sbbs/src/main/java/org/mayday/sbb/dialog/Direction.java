package org.mayday.sbb.dialog;

import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.TO;

import org.mayday.ims.sip.SipMessage;

/** The way that a request travels in a dialog. */
public enum Direction {
    TO_CALLEE,
    TO_CALLER;

    public Direction reversed() {
        return this == TO_CALLEE ? TO_CALLER : TO_CALLEE;
    }

    /** The caller's tag in a request that travels this way, or in a response to it. */
    String callerTag(SipMessage<?> message) {
        return message.tag(this == TO_CALLEE ? FROM : TO);
    }
}

package org.mayday.sbb.pcscf.policy;

import java.util.Optional;
import org.mayday.ims.sip.SipMessage;

/** A call's session at the PCRF, as its steps use it. */
public interface PolicySession {
    /** Opens it. A {@link PcrfAnswer} then resumes the step that has asked; false if no PCRF is connected. */
    boolean ask(RxQuery query);

    /** What the PCRF has said so far. No answer follows. */
    Optional<PcrfAnswer> stopWaiting();

    /** Shows the session a message of its call, so that each SDP answer reaches the PCRF. */
    void observe(SipMessage<?> message, boolean fromHandset);

    void close();
}

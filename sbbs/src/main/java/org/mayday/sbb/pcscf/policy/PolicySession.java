package org.mayday.sbb.pcscf.policy;

import java.util.Optional;
import org.mayday.ims.sip.SipMessage;

/** A call's session at the PCRF or PCF, as its steps use it. */
public interface PolicySession {
    /** In the memory of a call whose core this node has asked. */
    enum Asked {
        HERE
    }

    /** Opens it. A {@link PcrfAnswer} then resumes the step that has asked; false if there is nobody to ask. */
    boolean ask(RxQuery query);

    /** What the PCRF has said so far. No answer follows. */
    Optional<PcrfAnswer> stopWaiting();

    /** Shows the session a message of its call, so that each SDP answer reaches the PCRF. */
    void observe(SipMessage<?> message, boolean fromHandset);

    void close();

    /** Ends the session of a dialog that another node, or this one before a restart, has set up. */
    void closeStored(String dialog);
}

package org.mayday.sbb.pcscf.policy;

import javax.slee.SbbLocalObject;
import org.mayday.ims.sip.SipMessage;

/** The sessions of one call or registration at the core. Its methods are those of {@link PolicySession}. */
public interface RxSbbLocal extends SbbLocalObject {
    boolean ask(PcrfListener client, RxQuery query);

    PcrfAnswer stopWaiting();

    void observe(SipMessage<?> message, boolean fromHandset);

    void close();

    /** Lets go of the sessions, which stay at their servers. */
    void abandon();

    void closeStored(String dialog);
}

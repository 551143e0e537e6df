package org.mayday.sbb.pcscf.policy;

import javax.slee.SbbLocalObject;
import org.mayday.ims.sip.SipMessage;

/** One Rx session (TS 29.214). Its methods are those of {@link PolicySession}. */
public interface RxSbbLocal extends SbbLocalObject {
    boolean ask(PcrfListener client, RxQuery query);

    PcrfAnswer stopWaiting();

    void observe(SipMessage<?> message, boolean fromHandset);

    void close();
}

package org.mayday.ra.diameter.rx;

import org.mayday.ra.diameter.rx.type.AaAnswer;
import org.mayday.ra.diameter.rx.type.AbortSessionRequest;
import org.mayday.ra.diameter.rx.type.ReAuthRequest;
import org.mayday.ra.diameter.rx.type.RxSession;

/** Where an {@link RxClient} reports. Its own thread calls these, so they must not block. */
public interface RxEvents {
    /** The event is an {@link AaAnswer}, a {@link ReAuthRequest} or an {@link AbortSessionRequest}. */
    void fire(RxSession session, Object event);

    /** No event follows this. */
    void ended(RxSession session);
}

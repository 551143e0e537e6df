package org.mayday.ra.diameter.rx.type;

/** An Rx session: the activity on which {@link AaAnswer}, {@link ReAuthRequest} and {@link AbortSessionRequest} fire. */
public interface RxSession {
    /** The Session-Id. */
    String id();

    /** Sends an AAR, without blocking. Exactly one {@link AaAnswer} follows, unless the session is terminated first. */
    void authorize(AaRequest request);

    /** Sends an STR if the PCRF may hold the session, and ends the activity. It never blocks, and may be repeated. */
    void terminate();
}

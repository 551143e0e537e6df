package org.mayday.sbb.proxy;

import org.mayday.ims.sip.SipResponse;

/** Hears what a {@link StatefulProxy} needs done. It only takes note, and does not call the proxy back meanwhile. */
public interface ProxyListener {
    void report(Report report);

    /** A PSAP's turn has come. {@link StatefulProxy#send} or {@link StatefulProxy#skip} must follow. */
    default void prepare(Candidate psap) {}

    /** A hop wants credentials, or another change. {@link StatefulProxy#send} or {@link StatefulProxy#skip} must follow. */
    default void repeat(Candidate hop, SipResponse refusal) {}

    /** A PSAP has named others. The listener calls {@code insert} or {@code skip}. */
    default void redirected(Candidate psap, SipResponse redirection) {}

    /** A hop has answered too late, and is to get this BYE. */
    default void hangUp(Candidate bye) {}
}

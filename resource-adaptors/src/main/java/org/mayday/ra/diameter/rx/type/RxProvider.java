package org.mayday.ra.diameter.rx.type;

import java.util.Optional;

/** What SBBs get from an adaptor of the type {@code rx}: Rx itself (TS 29.214), N5, or Open5GS's info API. */
public interface RxProvider {
    /**
     * Starts a session's activity, suspended until the caller's transaction ends. Nothing is sent yet. It is empty, at
     * once, while there is no server to ask.
     *
     * @param key a name that no other call has, and that every node can give this one
     */
    Optional<RxSession> openSession(String key);

    /** Ends a session that this node does not hold, as it was opened by another, or before a restart. */
    void endSession(String key);
}

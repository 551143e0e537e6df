package org.mayday.ra.diameter.rx.type;

import java.util.Optional;

/** What SBBs get from the {@code rx} resource adaptor type (TS 29.214). */
public interface RxProvider {
    /**
     * Starts a session's activity, suspended until the caller's transaction ends. Nothing is sent yet. It is empty, at
     * once, while no PCRF is connected.
     */
    Optional<RxSession> openSession();
}

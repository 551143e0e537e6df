package org.mayday.ra.diameter.cx.type;

import java.util.List;

/** An RTR (TS 29.228 6.1.3): the HSS ends a user's registration. Whoever gets it must answer it. */
public interface RegistrationTermination {
    String privateIdentity();

    /** None means all of the user's. */
    List<String> publicIdentities();

    /** Whether the subscription has ended, so that the handset is not to register again. */
    boolean isPermanent();

    /**
     * Answers, and names the identities that stay because of an emergency registration (TS 29.228 6.1.3.1).
     *
     * @param othersEnded whether any identity without one was deregistered
     */
    void answer(List<String> emergencyIdentities, boolean othersEnded);
}

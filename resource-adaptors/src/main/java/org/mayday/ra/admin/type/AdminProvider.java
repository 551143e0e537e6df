package org.mayday.ra.admin.type;

import java.util.Optional;

/** What an SBB can ask of the {@code admin} resource adaptor. Mayday's own SBBs ask nothing of it. */
public interface AdminProvider {
    /** Why the node takes no calls, as {@code /health} gives it; empty if it takes them. */
    Optional<String> fault();
}

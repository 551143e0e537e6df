package org.mayday.ra.diameter.e2.type;

import java.net.InetAddress;
import java.util.Optional;

/** What SBBs get from the resource adaptor type {@code e2}. No method blocks. */
public interface E2Provider {
    /** The activity fires one {@link ClfAnswer} and ends. Empty if no CLF is connected. */
    Optional<ClfQuery> lineOf(InetAddress address);
}

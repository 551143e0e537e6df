package org.mayday.ra.location.type;

import java.net.URI;
import java.util.List;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.location.PidfLo;

/** Asks location servers (HELD) and mapping servers (LoST) over HTTP. Each activity fires one event, by its deadline. */
public interface LocationService {
    /** Fires {@link HeldAnswer}. The caller has checked that the operator lists the server. */
    Lookup dereference(URI location, int waitMillis);

    /** Fires {@link LostAnswer}. The servers are tried in order. */
    Lookup findService(List<URI> servers, ServiceUrn service, PidfLo location, int waitMillis);
}

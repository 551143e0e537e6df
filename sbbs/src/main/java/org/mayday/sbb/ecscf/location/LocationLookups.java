package org.mayday.sbb.ecscf.location;

import java.net.URI;
import java.util.List;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.location.PidfLo;

/** Asks location and mapping servers for a call. Each answer resumes the step that has asked. */
public interface LocationLookups {
    /** The adaptor answers by its own deadline. A step waits this much longer. */
    int GRACE_MILLIS = 500;

    /** A {@link HeldAnswer} follows. */
    void dereference(URI location, int waitMillis);

    /** A {@link LostAnswer} follows. */
    void findService(List<URI> servers, ServiceUrn service, PidfLo location, int waitMillis);
}

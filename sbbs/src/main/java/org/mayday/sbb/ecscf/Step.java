package org.mayday.sbb.ecscf;

import java.net.URI;
import java.util.List;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.sip.Status;
import org.mayday.sbb.proxy.Search;

/** What the E-CSCF does next for a call. */
interface Step {
    /** The response that was reported goes to the caller. */
    Step RESPOND = means -> {};

    void carryOut(Means means);

    /** What the E-CSCF's SBB can do for a call. */
    interface Means {
        /** {@link EmergencyCall#after(Report, Topology)} follows. */
        void search(Search search);

        void refuse(Status status, String reason);

        /** {@link EmergencyCall#after(HeldAnswer, Topology)} follows. */
        void dereference(URI location, int waitMillis);

        /** {@link EmergencyCall#after(LostAnswer, Topology)} follows. */
        void findService(List<URI> servers, ServiceUrn service, PidfLo location, int waitMillis);
    }
}

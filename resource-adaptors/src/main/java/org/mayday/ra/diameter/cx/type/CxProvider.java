package org.mayday.ra.diameter.cx.type;

import java.util.Optional;
import org.mayday.ims.hss.HssAnswer;
import org.mayday.ims.hss.HssRequest;

/** What SBBs get from the resource adaptor type {@code cx}. No method blocks. */
public interface CxProvider {
    /** Whether {@code cx.peers} names an HSS. The other methods need one. */
    boolean hasHss();

    /**
     * The activity fires one {@link HssAnswer}, after the calling event handler has returned, and ends.
     *
     * @param visitedNetwork if given, a UAR with this network goes first, as no I-CSCF has sent one
     */
    CxExchange ask(HssRequest request, String serverName, Optional<String> visitedNetwork);

    /** For a request whose answer changes nothing. */
    void tell(HssRequest request, String serverName);
}

package org.mayday.sbb.proxy;

import java.util.List;
import java.util.Optional;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.dialog.Relay;

/** What a {@link ResponseContext} needs of the world. */
interface Wire {
    /** In milliseconds, from any origin. */
    long now();

    Relay relay();

    Optional<List<Flow>> locate(Role role, Destination destination);

    /** Asks the DNS; {@link ResponseContext#located} follows. */
    void lookUp(Destination destination);

    /** Opens a client transaction whose responses come back to the context. */
    void request(SipRequest request, Flow flow, boolean tentative);

    void requestAndForget(SipRequest request, Flow flow);

    void send(SipRequest request, Flow flow);

    void stopRepeating(String branch);

    void terminate(String branch);
}

package org.mayday.sbb.proxy;

import java.util.List;
import java.util.Optional;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.sbb.dialog.Relay;

/** What a proxy needs of SIP's transaction and transport layers (RFC 3261 17, 18), of the DNS, and of a clock. */
public interface TransactionLayer {
    /** In milliseconds, from any origin. */
    long now();

    Relay relay();

    /** The flows to a destination, in the order of trying; empty until the DNS has been asked. */
    Optional<List<Flow>> locate(Role role, Destination destination);

    /** Asks the DNS; {@link StatefulProxy#located} follows. */
    void lookUp(Destination destination);

    /** Asks the DNS, then has the request arrive again. */
    void redeliverOnceLocated(Received<SipRequest> request, Destination destination);

    /** Opens a client transaction whose responses come back to the proxy. */
    void request(SipRequest request, Flow flow, boolean tentative);

    void requestAndForget(SipRequest request, Flow flow);

    /** Sends a message once, without a transaction. */
    void send(SipMessage<?> message, Flow flow);

    void respond(Received<SipRequest> request, SipResponse response);

    void stopRepeating(String branch);

    void terminate(String branch);

    /** Closes a connection that has brought nothing back for so long, so that the next request gets a new one. */
    void closeIfSilent(Flow flow, long millis);
}

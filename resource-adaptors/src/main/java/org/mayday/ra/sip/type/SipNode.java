package org.mayday.ra.sip.type;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import javax.sip.ClientTransaction;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.Listener;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.profiles.model.Snapshot;

/**
 * The node's SIP sockets and transactions, as the SBBs see them. No method waits for the network. Requests that need a
 * server transaction, and responses to client transactions, arrive as the events of the standard JAIN SIP resource
 * adaptor type; all else arrives as a {@link StatelessMessage}.
 */
public interface SipNode {
    /** False if the sockets could not be opened. Restcomm activates the services all the same. */
    boolean isListening();

    List<Listener> listeners();

    /** Answers in the request's server transaction or, if it has none, without one. */
    void respond(Received<SipRequest> request, SipResponse response);

    /** Sends a message once, without a transaction. */
    void send(SipMessage<?> message, Flow flow);

    /**
     * Sends a request in a new client transaction, whose events wait until the calling event handler returns. If the
     * flow fails, the transaction times out at once.
     *
     * @param tentative whether another flow stands ready, so that a connection is given little time to open
     */
    ClientTransaction request(SipRequest request, Flow flow, boolean tentative);

    /** Sends a request in a client transaction whose outcome nobody waits for. */
    void requestAndForget(SipRequest request, Flow flow);

    /** Repeats the request with that branch no more, but still takes its responses. */
    void stopRepeating(String branch);

    /** Ends the client transaction with that branch. */
    void terminate(String branch);

    /** The flows from a role to a destination, in the order of trying; empty until the DNS has been asked. */
    Optional<List<Flow>> locate(Role role, Destination destination);

    /** Asks the DNS. The activity fires {@link HostLocated} when {@link #locate} has an answer, then ends. */
    HostLookup lookUp(Destination destination);

    /** Asks the DNS, then fires the request again as a {@link StatelessMessage}. */
    void redeliverOnceLocated(Received<SipRequest> request, Destination destination);

    /** Counts one request from an address, and says whether it is within that many a second. */
    boolean admits(InetAddress source, int perSecond);

    PeerHealth health();

    /** Whether a request comes from the node's own warm-up. Such a call must reach no peer. */
    boolean isWarmUp(Received<SipRequest> request);

    /** The tables for the calls of the warm-up. */
    Snapshot warmUpTables();

    /** Whether a message on that flow would need no new connection. */
    boolean isOpen(Flow flow);

    /** Closes a connection of the node's own if it has brought nothing back for so long after a request. */
    void closeIfSilent(Flow flow, long millis);
}

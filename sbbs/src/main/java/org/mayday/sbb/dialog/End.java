package org.mayday.sbb.dialog;

import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.RECORD_ROUTE;
import static org.mayday.ims.sip.HeaderName.ROUTE;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;

/** One end of a dialog as this node reaches it (RFC 3261 12.1): the proxies on the way, and the first hop. */
public final class End implements Serializable {
    private static final long serialVersionUID = 1L;

    private final List<String> routes;
    private final String target;
    private final Destination firstHop;
    private final boolean direct;

    private End(List<String> routes, String target, Destination firstHop, boolean direct) {
        this.routes = routes;
        this.target = target;
        this.firstHop = firstHop;
        this.direct = direct;
    }

    /** The sender of a request that travels in that direction. */
    public static End senderOf(Received<SipRequest> received, Dialog dialog, Direction direction) {
        SipRequest request = received.message();
        Destination flow = Destination.senderOf(received);
        return of(request, request.values(RECORD_ROUTE), flow, dialog.leadsToHandset(direction.reversed()));
    }

    /** The sender of a response, with the Record-Route values that stand above this node's. */
    static End responderOf(SipResponse response, List<String> above, Destination flow, boolean handset) {
        List<String> routes = new ArrayList<>(above);
        Collections.reverse(routes);
        return of(response, routes, flow, handset);
    }

    /** A handset is reached along its flow: it may be behind a NAT, and must not name another host. */
    private static End of(SipMessage<?> message, List<String> routes, Destination flow, boolean handset) {
        Optional<NameAddress> contact = message.address(CONTACT);
        Optional<NameAddress> next = routes.isEmpty() ? contact : NameAddress.parse(routes.get(0));
        Destination firstHop = handset
                ? flow
                : next.flatMap(NameAddress::sipUri).map(Destination::of).orElse(flow);
        String target = contact.map(NameAddress::uri).orElse("sip:" + flow.hostPort());
        return new End(routes, target, firstHop, routes.isEmpty() && !handset);
    }

    /** RFC 3261 12.2: the end after a target refresh in which it sent this Contact. */
    End refreshedBy(NameAddress contact) {
        Destination hop = direct ? contact.sipUri().map(Destination::of).orElse(firstHop) : firstHop;
        return new End(routes, contact.uri(), hop, direct);
    }

    public Destination firstHop() {
        return firstHop;
    }

    List<String> routes() {
        return routes;
    }

    /** A request to this end that the node itself sends. */
    public SipRequest request(String method, String from, String to, String callId, long sequence) {
        return SipRequest.of(method, target, from, to, callId, sequence).withAll(ROUTE, routes);
    }
}

package org.mayday.ops.lab;

import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.RECORD_ROUTE;
import static org.mayday.ims.sip.HeaderName.ROUTE;
import static org.mayday.ims.sip.HeaderName.TO;

import java.net.InetSocketAddress;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;

/** One end of a dialog (RFC 3261 12), from which a lab peer sends requests. */
public final class LabDialog {
    private final SipPeer peer;
    private final SipMessage<?> remote;
    private final String from;
    private final String to;
    private final List<String> routes;
    private long sequence;
    private long inviteSequence;

    private LabDialog(SipPeer peer, SipMessage<?> remote, String from, String to, List<String> routes, long sequence) {
        this.peer = peer;
        this.remote = remote;
        this.from = from;
        this.to = to;
        this.routes = routes;
        this.sequence = sequence;
        this.inviteSequence = sequence;
    }

    static LabDialog ofCaller(SipPeer peer, SipResponse response) {
        List<String> routes = response.values(RECORD_ROUTE);
        Collections.reverse(routes);
        String from = response.header(FROM).orElseThrow();
        return new LabDialog(
                peer, response, from, response.header(TO).orElseThrow(), routes, response.sequenceNumber());
    }

    static LabDialog ofCallee(SipPeer peer, SipRequest request, String tag) {
        String from = request.header(TO).orElseThrow() + ";tag=" + tag;
        return new LabDialog(peer, request, from, request.header(FROM).orElseThrow(), request.values(RECORD_ROUTE), 0);
    }

    public SipRequest send(String method) {
        return send(method, UnaryOperator.identity());
    }

    /** The request goes to the dialog's first hop, whatever the change does to it. */
    public SipRequest send(String method, UnaryOperator<SipRequest> change) {
        SipRequest request = next(method);
        NameAddress target = remote.address(CONTACT).orElseThrow();
        HostPort next =
                request.address(ROUTE).orElse(target).sipUri().orElseThrow().hostPort();
        return peer.send(
                change.apply(request), new InetSocketAddress(next.address().orElseThrow(), next.portOr(5060)));
    }

    /** The dialog's next request, still without a Via. */
    public SipRequest next(String method) {
        long number = method.equals("ACK") ? inviteSequence : ++sequence;
        inviteSequence = method.equals("INVITE") ? number : inviteSequence;
        NameAddress target = remote.address(CONTACT).orElseThrow();
        SipRequest request = SipRequest.of(method, target.uri(), from, to, remote.callId(), number)
                .withAll(ROUTE, routes);
        if (List.of("INVITE", "UPDATE", "NOTIFY").contains(method)) {
            request = request.with(CONTACT, peer.contact());
        }
        return request;
    }
}

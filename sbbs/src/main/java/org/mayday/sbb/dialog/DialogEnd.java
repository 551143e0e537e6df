package org.mayday.sbb.dialog;

import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.RECORD_ROUTE;
import static org.mayday.ims.sip.HeaderName.ROUTE;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;

/** One end of a dialog as this node reaches it (RFC 3261 12.1): the proxies on the way, and the first hop. */
public final class DialogEnd implements Serializable {
    private static final long serialVersionUID = 1L;

    private final List<String> routes;
    private final String target;
    /** In its stored form, which takes a quarter of the room for as long as the call lasts. */
    private final byte[] firstHop;

    private final boolean followsTarget;
    private final @Nullable DialogView view;

    private DialogEnd(
            List<String> routes,
            String target,
            Destination firstHop,
            boolean followsTarget,
            @Nullable DialogView view) {
        this.routes = routes.isEmpty() ? Collections.emptyList() : routes;
        this.target = target;
        this.firstHop = stored(firstHop);
        this.followsTarget = followsTarget;
        this.view = view;
    }

    private static byte[] stored(Destination hop) {
        ByteArrayOutputStream octets = new ByteArrayOutputStream();
        try {
            hop.writeTo(new DataOutputStream(octets));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return octets.toByteArray();
    }

    /** The sender of a request that travels in that direction. */
    public static DialogEnd senderOf(Received<SipRequest> received, Dialog dialog, Direction direction) {
        SipRequest request = received.message();
        List<String> routes = request.values(RECORD_ROUTE);
        DialogView view = DialogView.of(request, dialog);
        boolean alongFlow = dialog.keepsFlow(direction.reversed(), routes.isEmpty());
        return of(request, routes, Destination.senderOf(received), alongFlow, view == null ? null : view.reversed());
    }

    /** The sender of a response, with the Record-Route values that stand above this node's. */
    static DialogEnd responderOf(
            SipResponse response, List<String> above, Destination flow, Dialog dialog, Direction direction) {
        List<String> routes = new ArrayList<>(above);
        Collections.reverse(routes);
        return of(
                response, routes, flow, dialog.keepsFlow(direction, routes.isEmpty()), DialogView.of(response, dialog));
    }

    private static DialogEnd of(
            SipMessage<?> message,
            List<String> routes,
            Destination flow,
            boolean alongFlow,
            @Nullable DialogView view) {
        Optional<NameAddress> contact = message.address(CONTACT);
        Optional<NameAddress> next = routes.isEmpty() ? contact : NameAddress.parse(routes.get(0));
        Destination firstHop = alongFlow
                ? flow
                : next.flatMap(NameAddress::sipUri).map(Destination::of).orElse(flow);
        String target = contact.map(NameAddress::uri).orElse("sip:" + flow.hostPort());
        return new DialogEnd(routes, target, firstHop, routes.isEmpty() && !alongFlow, view);
    }

    /** RFC 3261 12.2: the end after a target refresh in which it sent this Contact. */
    DialogEnd refreshedBy(NameAddress contact) {
        Destination hop = contact.sipUri()
                .filter(uri -> followsTarget)
                .map(Destination::of)
                .orElseGet(this::firstHop);
        return new DialogEnd(routes, contact.uri(), hop, followsTarget, view);
    }

    public Destination firstHop() {
        try {
            return Destination.readFrom(new DataInputStream(new ByteArrayInputStream(firstHop)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> routes() {
        return routes;
    }

    @Nullable
    DialogView view() {
        return view;
    }

    /** A request to this end that the node itself sends. */
    public SipRequest request(String method, String from, String to, String callId, long sequence) {
        SipRequest request =
                SipRequest.of(method, target, from, to, callId, sequence).withAll(ROUTE, routes);
        return view == null ? request : view.applyTo(request);
    }
}

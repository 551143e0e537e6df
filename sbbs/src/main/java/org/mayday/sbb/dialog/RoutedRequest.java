package org.mayday.sbb.dialog;

import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.SipRequest;

/** A request inside a dialog, without this node's Route values, and the only place where it may go. */
public final class RoutedRequest {
    private final SipRequest request;
    private final RouteToken token;

    RoutedRequest(SipRequest request, RouteToken token) {
        this.request = request;
        this.token = token;
    }

    public SipRequest request() {
        return request;
    }

    public Dialog dialog() {
        return token.dialog();
    }

    public Direction direction() {
        return token.direction();
    }

    public Destination destination() {
        return token.destination();
    }

    /** Whether it claims to be from a handset that set the dialog up over IPsec or TLS. */
    public boolean needsProtection() {
        return dialog().has(Dialog.Trait.PROTECTED)
                && dialog().leadsToHandset(direction().reversed());
    }
}

package org.mayday.sbb.proxy;

import static org.mayday.ims.sip.HeaderName.ROUTE;

import java.io.Serializable;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipUri;
import org.mayday.sbb.dialog.Dialog;

/** One next hop to try, with the request as that hop is to get it. */
public final class Candidate implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String name;
    private final SipRequest request;
    private final Destination destination;
    private final Dialog dialog;

    public Candidate(String name, SipRequest request, Destination destination, Dialog dialog) {
        this.name = name;
        this.request = request;
        this.destination = destination;
        this.dialog = dialog;
    }

    /** The hop as the topmost Route. */
    public static Candidate via(String name, SipUri hop, SipRequest request, Dialog dialog) {
        return new Candidate(name, request.withTop(ROUTE, hop.asRoute()), Destination.of(hop), dialog);
    }

    public String name() {
        return name;
    }

    public SipRequest request() {
        return request;
    }

    public Destination destination() {
        return destination;
    }

    public Dialog dialog() {
        return dialog;
    }
}

package org.mayday.sbb.dialog;

import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipUri;

/** TS 24.229 5.2.10.3, 5.2.10.4: an emergency call passes no registrar that would turn a GRUU into an address. */
public final class Gruu {
    private Gruu() {}

    /** The request with the handset's address in place of a GRUU in its Request-URI. */
    public static SipRequest resolved(SipRequest request, Destination handset) {
        boolean gruu = SipUri.parse(request.uri())
                .filter(uri -> uri.parameters().has("gr"))
                .isPresent();
        if (!gruu) {
            return request;
        }
        HostPort flow = handset.beyond().orElse(handset.hostPort());
        int port = handset.listeningPort() == HostPort.NO_PORT ? flow.port() : handset.listeningPort();
        return request.withUri(SipUri.of("", new HostPort(flow.host(), port)).toString());
    }
}

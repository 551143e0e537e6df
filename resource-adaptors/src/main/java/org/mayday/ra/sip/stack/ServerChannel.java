package org.mayday.ra.sip.stack;

import gov.nist.javax.sip.stack.MessageProcessor;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ra.sip.transport.Sockets;

/** The channel of a server transaction. RFC 3261 18.2.2: if the connection is gone, the response opens another. */
final class ServerChannel extends FlowChannel {
    private final Sockets sockets;
    private final Received<SipRequest> request;
    private volatile byte @Nullable [] provisional;

    ServerChannel(MessageProcessor processor, Sockets sockets, Received<SipRequest> request) {
        super(processor, sockets, request.flow());
        this.sockets = sockets;
        this.request = request;
    }

    @Override
    void write(byte[] octets) {
        sockets.reply(octets, request);
    }

    void writeProvisional(byte[] octets) {
        provisional = octets;
        write(octets);
    }

    void repeatProvisional() {
        byte[] last = provisional;
        if (last != null) {
            write(last);
        }
    }
}

package org.mayday.ra.sip;

import gov.nist.javax.sip.header.StatusLine;
import gov.nist.javax.sip.message.SIPResponse;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.SipResponse;

/** Carries a response through JAIN SIP's transaction layer. */
final class StackResponse extends SIPResponse {
    private static final long serialVersionUID = 1L;

    private final SipResponse message;
    private final Flow flow;

    StackResponse(SipResponse message, String branch, Flow flow) {
        this.message = message;
        this.flow = flow;
        StatusLine line = new StatusLine();
        line.setStatusCode(message.status());
        setStatusLine(line);
        StackHeaders.fill(this, message, branch, flow);
        setRemoteAddress(flow.remote().getAddress());
    }

    SipResponse message() {
        return message;
    }

    Flow flow() {
        return flow;
    }

    @Override
    public byte[] encodeAsBytes(String transport) {
        return message.toBytes();
    }

    /** The adaptor traces messages, and their headers may hold keys. */
    @Override
    public String toString() {
        return message.startLine();
    }
}

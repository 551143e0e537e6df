package org.mayday.ra.sip.stack;

import gov.nist.javax.sip.header.CSeq;
import gov.nist.javax.sip.header.StatusLine;
import gov.nist.javax.sip.header.Via;
import gov.nist.javax.sip.message.SIPResponse;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ra.sip.type.StackMessage;

/** Carries a response through JAIN SIP's transaction layer. */
final class StackResponse extends SIPResponse implements StackMessage<SipResponse> {
    private static final long serialVersionUID = 1L;

    private final SipResponse message;
    private final Flow flow;
    private final Via via;
    private final String transactionId;

    StackResponse(SipResponse message, StackRequest request, Via via, Flow flow) {
        this.message = message;
        this.flow = flow;
        this.via = via;
        transactionId = request.getTransactionId();
        statusLine = new StatusLine();
        statusLine.setStatusCode(message.status());
        fromHeader = StackHeaders.FROM;
        toHeader = StackHeaders.TO;
        callIdHeader = StackHeaders.CALL_ID;
        cSeqHeader = (CSeq) request.getCSeq();
        setRemoteAddress(flow.remote().getAddress());
    }

    @Override
    public SipResponse message() {
        return message;
    }

    @Override
    public Flow flow() {
        return flow;
    }

    @Override
    public Via getTopmostVia() {
        return via;
    }

    @Override
    public String getTransactionId() {
        return transactionId;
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

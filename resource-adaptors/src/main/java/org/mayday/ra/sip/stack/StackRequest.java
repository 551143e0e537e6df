package org.mayday.ra.sip.stack;

import gov.nist.javax.sip.header.CSeq;
import gov.nist.javax.sip.header.Contact;
import gov.nist.javax.sip.header.From;
import gov.nist.javax.sip.header.RequestLine;
import gov.nist.javax.sip.header.To;
import gov.nist.javax.sip.header.Via;
import gov.nist.javax.sip.header.ViaList;
import gov.nist.javax.sip.message.SIPRequest;
import gov.nist.javax.sip.message.SIPResponse;
import java.util.Arrays;
import java.util.Optional;
import javax.sip.header.Header;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ra.sip.type.StackMessage;

/** Carries a request through JAIN SIP's transaction layer. */
final class StackRequest extends SIPRequest implements StackMessage<SipRequest> {
    private static final long serialVersionUID = 1L;

    private final SipRequest message;
    private final Flow flow;
    private final String branch;
    private final String transactionId;
    private final ViaList vias = new ViaList();
    private volatile @Nullable String flowFailure;

    StackRequest(SipRequest message, String branch, Flow flow) {
        this.message = message;
        this.flow = flow;
        this.branch = branch;
        String method = StackHeaders.method(message.method());
        transactionId = StackHeaders.transactionId(branch, method);
        requestLine = new RequestLine(StackHeaders.URI, method);
        vias.add(StackHeaders.via(branch));
        fromHeader = StackHeaders.FROM;
        toHeader = StackHeaders.TO;
        callIdHeader = StackHeaders.CALL_ID;
        maxForwardsHeader = StackHeaders.MAX_FORWARDS;
        cSeqHeader = new CSeq(1, method);
        setRemoteAddress(flow.remote().getAddress());
    }

    @Override
    public SipRequest message() {
        return message;
    }

    @Override
    public Flow flow() {
        return flow;
    }

    @Override
    public Optional<String> flowFailure() {
        return Optional.ofNullable(flowFailure);
    }

    void flowFailed(String cause) {
        flowFailure = cause;
    }

    /** The stack itself sends 100 when an SBB is slow, and answers a CANCEL that comes too late. */
    @Override
    public SIPResponse createResponse(int statusCode, String reasonPhrase) {
        Status status = Arrays.stream(Status.values())
                .filter(known -> known.code() == statusCode)
                .findFirst()
                .orElse(Status.SERVER_INTERNAL_ERROR);
        return answer(message.response(status));
    }

    StackResponse answer(SipResponse response) {
        Via via = StackHeaders.via(branch);
        StackHeaders.noteSource(via, flow);
        return new StackResponse(response, this, via, flow);
    }

    @Override
    public String getTransactionId() {
        return transactionId;
    }

    @Override
    public ViaList getViaHeaders() {
        return vias;
    }

    @Override
    public Contact getContactHeader() {
        return StackHeaders.CONTACT;
    }

    /** Restcomm's adaptor makes an event's address of From or To. */
    @Override
    public @Nullable Header getHeader(String name) {
        if (name.equals(From.NAME)) {
            return fromHeader;
        }
        return name.equals(To.NAME) ? toHeader : super.getHeader(name);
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

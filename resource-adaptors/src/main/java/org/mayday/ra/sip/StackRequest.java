package org.mayday.ra.sip;

import gov.nist.javax.sip.header.RequestLine;
import gov.nist.javax.sip.message.SIPRequest;
import gov.nist.javax.sip.message.SIPResponse;
import java.text.ParseException;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;

/** Carries a request through JAIN SIP's transaction layer. */
final class StackRequest extends SIPRequest {
    private static final long serialVersionUID = 1L;

    private final SipRequest message;
    private final Flow flow;
    private final String branch;
    private volatile @Nullable String flowFailure;

    StackRequest(SipRequest message, String branch, Flow flow) {
        this.message = message;
        this.flow = flow;
        this.branch = branch;
        try {
            setRequestLine(new RequestLine(StackHeaders.uri(), StackHeaders.method(message.method())));
        } catch (ParseException e) {
            throw new IllegalStateException(e);
        }
        StackHeaders.fill(this, message, branch, flow);
        setRemoteAddress(flow.remote().getAddress());
    }

    SipRequest message() {
        return message;
    }

    Flow flow() {
        return flow;
    }

    Optional<String> flowFailure() {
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
        return new StackResponse(response, branch, flow);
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

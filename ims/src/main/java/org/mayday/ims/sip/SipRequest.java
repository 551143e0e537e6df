package org.mayday.ims.sip;

import static org.mayday.ims.sip.HeaderName.CALL_ID;
import static org.mayday.ims.sip.HeaderName.CSEQ;
import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.MAX_FORWARDS;
import static org.mayday.ims.sip.HeaderName.ROUTE;
import static org.mayday.ims.sip.HeaderName.TO;
import static org.mayday.ims.sip.HeaderName.VIA;

import org.jspecify.annotations.Nullable;

/** A SIP request (RFC 3261 7.1). */
public final class SipRequest extends SipMessage<SipRequest> {
    /** The Max-Forwards of a new request (RFC 3261 8.1.1.6). */
    public static final int INITIAL_HOPS = 70;

    private static final long serialVersionUID = 1L;
    private static final long ECHOED = Headers.setOf(VIA, FROM, TO, CALL_ID, CSEQ);

    private final String method;
    private final String uri;

    private transient @Nullable String transactionKey;

    SipRequest(String method, String uri, Headers headers, byte[] body) {
        super(headers, body);
        this.method = method;
        this.uri = uri;
    }

    /** A request with every mandatory header but Via, which depends on where it is sent. */
    public static SipRequest of(String method, String uri, Object from, Object to, String callId, long sequence) {
        return new SipRequest(method, "", Headers.NONE, NO_BODY)
                .withUri(uri)
                .with(MAX_FORWARDS, INITIAL_HOPS)
                .with(FROM, from)
                .with(TO, to)
                .with(CALL_ID, callId)
                .with(CSEQ, sequence + " " + method);
    }

    /** The first request of a new call or transaction, with a fresh tag and Call-ID. */
    public static SipRequest initial(String method, String uri, NameAddress from, NameAddress to) {
        return of(method, uri, from.with("tag", Syntax.uniqueToken()), to, Syntax.uniqueToken(), 1);
    }

    @Override
    SipRequest copy(Headers otherHeaders, byte[] otherBody) {
        return new SipRequest(method, uri, otherHeaders, otherBody);
    }

    @Override
    public String startLine() {
        return method + ' ' + uri + " SIP/2.0";
    }

    @Override
    public String method() {
        return method;
    }

    public String uri() {
        return uri;
    }

    public SipRequest withUri(String other) {
        if (!NameAddress.isUri(other)) {
            throw new IllegalArgumentException("not a URI: " + other);
        }
        return new SipRequest(method, other, headers, body);
    }

    public boolean isInDialog() {
        return !tag(TO).isEmpty() && !is("REGISTER");
    }

    /** Names the server transaction (RFC 3261 17.2.3). An INVITE shares it with its CANCEL and its non-2xx ACK. */
    public String transactionKey() {
        String key = transactionKey;
        if (key == null) {
            Via via = via();
            key = via.branch() + '|' + via.sentBy().toString() + '|' + callId() + '|' + Long.toString(sequenceNumber());
            transactionKey = key;
        }
        return key;
    }

    /** RFC 3261 8.2.6. The To tag follows from the request, so that a repeated request gets the same one. */
    public SipResponse response(Status status) {
        Headers copied = headers.only(ECHOED);
        SipResponse response = new SipResponse(status.code(), status.phrase(), copied, NO_BODY);
        if (status == Status.TRYING || !tag(TO).isEmpty()) {
            return response;
        }
        String tag = Integer.toHexString(transactionKey().hashCode());
        return response.with(TO, header(TO).orElse("") + ";tag=" + tag);
    }

    /** RFC 3261 9.1. */
    public SipRequest cancel() {
        return inSameTransaction("CANCEL", header(TO).orElse(""));
    }

    /** RFC 3261 17.1.1.3: the ACK of a final response other than 2xx. */
    public SipRequest ackOfFailure(String responseTo) {
        return inSameTransaction("ACK", responseTo);
    }

    private SipRequest inSameTransaction(String otherMethod, String to) {
        return of(otherMethod, uri, header(FROM).orElse(""), to, callId(), sequenceNumber())
                .withAll(ROUTE, lines(ROUTE))
                .withTop(VIA, via());
    }
}

package org.mayday.ims.sip;

import static org.mayday.ims.sip.HeaderName.CSEQ;
import static org.mayday.ims.sip.HeaderName.WARNING;

import org.jspecify.annotations.Nullable;

/** A SIP response (RFC 3261 7.2). */
public final class SipResponse extends SipMessage<SipResponse> {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final String phrase;

    private transient @Nullable String method;

    SipResponse(int status, String phrase, Headers headers, byte[] body) {
        super(headers, body);
        this.status = status;
        this.phrase = phrase;
    }

    @Override
    SipResponse copy(Headers otherHeaders, byte[] otherBody) {
        return new SipResponse(status, phrase, otherHeaders, otherBody);
    }

    @Override
    public String startLine() {
        return "SIP/2.0 " + status + ' ' + phrase;
    }

    @Override
    public String method() {
        String known = method;
        if (known == null) {
            String cseq = header(CSEQ).orElse("").replace('\t', ' ');
            known = cseq.substring(cseq.lastIndexOf(' ') + 1);
            method = known;
        }
        return known;
    }

    public int status() {
        return status;
    }

    public boolean is(Status other) {
        return status == other.code();
    }

    public boolean isProvisional() {
        return status < 200;
    }

    public boolean isSuccess() {
        return status >= 200 && status < 300;
    }

    public boolean isRedirect() {
        return status >= 300 && status < 400;
    }

    public boolean isFailure() {
        return status >= 300;
    }

    public SipResponse withStatus(Status other) {
        return new SipResponse(other.code(), other.phrase(), headers, body);
    }

    /** Tells the sender the cause of a refusal (RFC 3261 20.43). */
    public SipResponse because(String cause) {
        return with(WARNING, "399 mayday " + Syntax.quote(cause));
    }
}

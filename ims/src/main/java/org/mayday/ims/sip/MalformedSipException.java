package org.mayday.ims.sip;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Octets that cannot be served as a SIP message. */
public final class MalformedSipException extends Exception {
    private static final long serialVersionUID = 1L;

    private final @Nullable SipResponse refusal;

    MalformedSipException(String cause) {
        super(cause, null, false, false);
        this.refusal = null;
    }

    MalformedSipException(String cause, SipMessage<?> readable, Status status) {
        super(cause, null, false, false);
        boolean answerable = readable instanceof SipRequest && !readable.is("ACK");
        this.refusal = answerable ? ((SipRequest) readable).response(status).because(cause) : null;
    }

    /** The response to send, if enough of a request could be read to answer it. */
    public Optional<SipResponse> refusal() {
        return Optional.ofNullable(refusal);
    }
}

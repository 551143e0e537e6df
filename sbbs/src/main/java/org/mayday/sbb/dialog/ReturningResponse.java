package org.mayday.sbb.dialog;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.SipResponse;

/** A response on its way back, without this node's Via. */
public final class ReturningResponse implements Serializable {
    private static final long serialVersionUID = 1L;

    private final SipResponse response;
    private final Dialog dialog;
    private final Direction direction;
    private final @Nullable DialogEnd responder;

    ReturningResponse(SipResponse response, Dialog dialog, Direction direction, @Nullable DialogEnd responder) {
        this.response = response;
        this.dialog = dialog;
        this.direction = direction;
        this.responder = responder;
    }

    /** A response that the node makes itself. */
    public static ReturningResponse local(SipResponse response, Dialog dialog, Direction direction) {
        return new ReturningResponse(response, dialog, direction, null);
    }

    public SipResponse response() {
        return response;
    }

    public Dialog dialog() {
        return dialog;
    }

    /** The way that the request went. */
    public Direction direction() {
        return direction;
    }

    /** The end that sent it, if it is a 1xx or 2xx from a peer. */
    public Optional<DialogEnd> responder() {
        return Optional.ofNullable(responder);
    }

    public ReturningResponse with(SipResponse changed) {
        return new ReturningResponse(changed, dialog, direction, responder);
    }
}

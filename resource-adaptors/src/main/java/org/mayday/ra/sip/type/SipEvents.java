package org.mayday.ra.sip.type;

import java.util.Optional;
import javax.sip.RequestEvent;
import javax.sip.ResponseEvent;
import javax.sip.TimeoutEvent;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;

/** Reads the events of the standard JAIN SIP resource adaptor type. */
public final class SipEvents {
    private SipEvents() {}

    public static Received<SipRequest> request(RequestEvent event) {
        StackMessage<?> request = (StackMessage<?>) event.getRequest();
        return new Received<>((SipRequest) request.message(), request.flow());
    }

    public static Received<SipResponse> response(ResponseEvent event) {
        StackMessage<?> response = (StackMessage<?>) event.getResponse();
        return new Received<>((SipResponse) response.message(), response.flow());
    }

    /** Why a client transaction timed out early, if its flow failed. */
    public static Optional<String> flowFailure(TimeoutEvent event) {
        return ((StackMessage<?>) event.getClientTransaction().getRequest()).flowFailure();
    }
}

package org.mayday.ra.sip;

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
        StackRequest request = (StackRequest) event.getRequest();
        return new Received<>(request.message(), request.flow());
    }

    public static Received<SipResponse> response(ResponseEvent event) {
        StackResponse response = (StackResponse) event.getResponse();
        return new Received<>(response.message(), response.flow());
    }

    /** Why a client transaction timed out early, if its flow failed. */
    public static Optional<String> flowFailure(TimeoutEvent event) {
        return ((StackRequest) event.getClientTransaction().getRequest()).flowFailure();
    }
}

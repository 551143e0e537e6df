package org.mayday.ra.sip.type;

import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;

/** A message that belongs to no transaction of this node: an ACK, a request inside a dialog, a repeated 2xx. */
public final class StatelessMessage {
    private final SipMessage<?> message;
    private final Flow flow;

    public StatelessMessage(SipMessage<?> message, Flow flow) {
        this.message = message;
        this.flow = flow;
    }

    public boolean isRequest() {
        return message instanceof SipRequest;
    }

    public Received<SipRequest> request() {
        return new Received<>((SipRequest) message, flow);
    }

    public Received<SipResponse> response() {
        return new Received<>((SipResponse) message, flow);
    }

    public int length() {
        return message.length();
    }

    public String callId() {
        return message.callId();
    }
}

package org.mayday.ra.sip.transport;

import java.util.Optional;
import java.util.function.Supplier;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.MalformedSipException;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ra.records.TraceLink;
import org.mayday.ra.records.trace.TracedMessage;
import org.mayday.ra.records.trace.Traces;

/** Gives the traces the SIP messages that may be of an emergency call. */
final class SipTap {

    /** No record keeps a longer one. */
    private static final int LONGEST_CALL_ID = 600;

    private final TraceLink traces = new TraceLink();

    /** For a stream: a receiver that traces each message before it hands it on. */
    Receiver before(Receiver next) {
        return new Receiver() {
            @Override
            public void received(SipMessage<?> message, Flow flow) {
                SipTap.this.received(message, message::toBytes, flow);
                next.received(message, flow);
            }

            @Override
            public void malformed(MalformedSipException fault, Flow flow) {
                next.malformed(fault, flow);
            }

            @Override
            public void failed(Throwable cause) {
                next.failed(cause);
            }
        };
    }

    void received(SipMessage<?> message, Supplier<byte[]> octets, Flow flow) {
        Optional<Traces> active = traces.find();
        if (!active.isPresent()) {
            return;
        }
        boolean initial = message instanceof SipRequest
                && (message.is("INVITE") || message.is("MESSAGE"))
                && !((SipRequest) message).isInDialog();
        if (initial && message.callId().length() <= LONGEST_CALL_ID) {
            active.get().begin(message.callId());
        }
        active.get().add(message.callId(), () -> traced(flow, false, octets.get()));
    }

    void sent(String callId, byte[] octets, Flow flow) {
        traces.add(callId, () -> traced(flow, true, octets));
    }

    private static TracedMessage traced(Flow flow, boolean sent, byte[] octets) {
        return new TracedMessage(TracedMessage.Protocol.SIP, flow.listener().bound(), flow.remote(), sent, octets);
    }
}

package org.mayday.ra.sip.stack;

import static org.mayday.ims.sip.HeaderName.TO;

import gov.nist.javax.sip.message.SIPMessage;
import gov.nist.javax.sip.stack.MessageProcessor;
import gov.nist.javax.sip.stack.SIPClientTransaction;
import gov.nist.javax.sip.stack.SIPTransactionErrorEvent;
import javax.sip.TransactionState;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ra.sip.transport.SendListener;
import org.mayday.ra.sip.transport.Sockets;

/** The channel of a client transaction. It turns a failed flow into a time-out, at once (RFC 3261 17.1.4). */
final class ClientChannel extends FlowChannel implements SendListener {
    private final Sockets sockets;
    private final StackRequest request;
    private final boolean tentative;
    private volatile String responseTo = "";

    ClientChannel(MessageProcessor processor, Sockets sockets, StackRequest request, boolean tentative) {
        super(processor, sockets, request.flow());
        this.sockets = sockets;
        this.request = request;
        this.tentative = tentative;
    }

    /** The response as the stack is to see it; null if it names another method than the request's (RFC 3261 17.1.3). */
    @Nullable
    StackResponse answeredBy(SipResponse response, Flow flow) {
        if (!response.is(request.message().method())) {
            return null;
        }
        responseTo = response.header(TO).orElse("");
        return new StackResponse(response, request, request.getTopmostVia(), flow);
    }

    @Override
    public void sendMessage(SIPMessage message) {
        if (message instanceof StackRequest) {
            sockets.send(request.message(), request.flow(), this);
        } else {
            // The only message that a client transaction makes itself.
            sockets.send(request.message().ackOfFailure(responseTo), request.flow(), SendListener.UNWATCHED);
        }
    }

    @Override
    public boolean isTentative() {
        return tentative;
    }

    @Override
    public boolean awaitsAnswer() {
        TransactionState state = transaction().getState();
        return TransactionState.CALLING.equals(state) || TransactionState.TRYING.equals(state);
    }

    @Override
    public void failed(String cause) {
        // The lock keeps the activity from ending before its last event is fired.
        transaction().acquireSem();
        try {
            if (awaitsAnswer()) {
                request.flowFailed(cause);
                transaction().raiseErrorEvent(SIPTransactionErrorEvent.TRANSPORT_ERROR);
            }
        } finally {
            transaction().releaseSem();
        }
    }

    private SIPClientTransaction transaction() {
        return getEncapsulatedClientTransaction();
    }
}

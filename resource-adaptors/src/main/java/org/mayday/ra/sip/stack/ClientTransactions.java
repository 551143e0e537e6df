package org.mayday.ra.sip.stack;

import gov.nist.javax.sip.SipProviderImpl;
import gov.nist.javax.sip.SipStackImpl;
import gov.nist.javax.sip.stack.SIPClientTransaction;
import gov.nist.javax.sip.stack.ServerResponseInterface;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.sip.TransactionState;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ra.sip.transport.Sockets;

/** RFC 3261 17.1: JAIN SIP's client transactions, fed from our sockets. */
public final class ClientTransactions {
    /** Timer K would only hold the request: a repeated response that finds no transaction is dropped all the same. */
    private static final int TIMER_K_MILLIS = 500;

    private final SipStackImpl stack;
    private final Sockets sockets;
    private final ListenerProcessors processors;

    public ClientTransactions(SipStackImpl stack, Sockets sockets, ListenerProcessors processors) {
        this.stack = stack;
        this.sockets = sockets;
        this.processors = processors;
    }

    /** A transaction that has not sent its request yet. */
    public SIPClientTransaction create(SipRequest request, Flow flow, boolean tentative) {
        StackRequest shown = new StackRequest(request, request.via().branch(), flow);
        ListenerProcessor processor = processors.of(flow);
        ClientChannel channel = new ClientChannel(processor, sockets, shown, tentative);
        SIPClientTransaction transaction = stack.createClientTransaction(shown, channel);
        channel.setEncapsulatedClientTransaction(transaction);
        transaction.setTimerT4(TIMER_K_MILLIS);
        transaction.addEventListener(
                (SipProviderImpl) processor.getListeningPoint().getProvider());
        stack.addTransaction(transaction);
        return transaction;
    }

    public void start(SIPClientTransaction transaction) {
        ((ClientChannel) transaction.getMessageChannel()).starting(stack, () -> send(transaction));
    }

    private static void send(SIPClientTransaction transaction) {
        try {
            transaction.sendMessage(transaction.getOriginalRequest());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Hands a response to its transaction; false if that has ended, or never was. */
    public boolean offer(SipResponse response, Flow flow) {
        SIPClientTransaction transaction = find(response.via().branch(), response.method());
        if (transaction == null || transaction.isTerminated()) {
            return false;
        }
        if (response.isSuccess()
                && response.is("INVITE")
                && TransactionState.COMPLETED.equals(transaction.getState())) {
            return false;
        }
        ClientChannel channel = (ClientChannel) transaction.getMessageChannel();
        StackResponse shown = channel.answeredBy(response, flow);
        if (shown == null) {
            return true;
        }
        ServerResponseInterface receiver = stack.newSIPServerResponse(shown, channel);
        try {
            if (receiver != null) {
                receiver.processResponse(shown, channel);
            }
        } finally {
            transaction.releaseSem();
        }
        if (transaction.isTerminated()) {
            channel.release();
        }
        return true;
    }

    public void stopRepeating(String branch) {
        SIPClientTransaction transaction = find(branch, "INVITE");
        if (transaction != null) {
            transaction.disableRetransmissionTimer();
        }
    }

    public void terminate(String branch) {
        SIPClientTransaction transaction = find(branch, "INVITE");
        if (transaction != null) {
            transaction.setState(TransactionState._TERMINATED);
        }
    }

    private @Nullable SIPClientTransaction find(String branch, String method) {
        return (SIPClientTransaction) stack.findTransaction(StackHeaders.transactionId(branch, method), false);
    }
}

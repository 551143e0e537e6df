package org.mayday.ra.sip;

import gov.nist.javax.sip.ListeningPointImpl;
import gov.nist.javax.sip.SipProviderImpl;
import gov.nist.javax.sip.SipStackImpl;
import gov.nist.javax.sip.stack.SIPClientTransaction;
import gov.nist.javax.sip.stack.SIPServerTransaction;
import gov.nist.javax.sip.stack.ServerRequestInterface;
import gov.nist.javax.sip.stack.ServerResponseInterface;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TooManyListenersException;
import javax.sip.InvalidArgumentException;
import javax.sip.SipException;
import javax.sip.SipListener;
import javax.sip.TransactionState;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.Listener;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;

/** JAIN SIP's transaction layer (RFC 3261 17), fed from our sockets. */
final class Transactions {
    /** The events of these go through Restcomm's adaptor to the SBBs. */
    private final SipStackImpl stack;

    private final Sockets sockets;
    private final Map<Listener, ListenerProcessor> processors = new HashMap<>();

    Transactions(SipStackImpl stack, SipListener adaptor, Sockets sockets)
            throws SipException, InvalidArgumentException, TooManyListenersException {
        this.stack = stack;
        this.sockets = sockets;
        for (Listener listener : sockets.listeners()) {
            InetSocketAddress bound = listener.bound();
            ListeningPointImpl point = (ListeningPointImpl)
                    stack.createListeningPoint(bound.getAddress().getHostAddress(), bound.getPort(), "udp");
            if (point.getProvider() == null) {
                stack.createSipProvider(point).addSipListener(adaptor);
            }
            ListenerProcessor processor = (ListenerProcessor) point.getMessageProcessor();
            processor.serve(listener, sockets);
            processors.put(listener, processor);
        }
    }

    /** Hands a request to its transaction, which may be a new one; false if it is to be relayed without. */
    boolean offer(Received<SipRequest> received) {
        SipRequest request = received.message();
        if (!needsTransaction(received)) {
            return false;
        }
        StackRequest shown = new StackRequest(request, StackHeaders.serverBranch(request), received.flow());
        ServerChannel channel = new ServerChannel(processor(received.flow()), sockets, received);
        ServerRequestInterface transaction = stack.newSIPServerRequest(shown, channel);
        if (transaction != null) {
            try {
                transaction.processRequest(shown, channel);
            } finally {
                ((SIPServerTransaction) transaction).releaseSem();
            }
        }
        return true;
    }

    boolean isRetransmission(SipRequest request) {
        return server(StackHeaders.serverBranch(request)) != null;
    }

    private boolean needsTransaction(Received<SipRequest> received) {
        SipRequest request = received.message();
        if (request.is("ACK")) {
            TransactionState state = stateOf(inviteOf(request));
            return TransactionState.COMPLETED.equals(state) || TransactionState.CONFIRMED.equals(state);
        }
        if (request.is("CANCEL")) {
            return inviteOf(request) != null;
        }
        // A sender on TCP does not repeat a request, so the node may have to.
        return !request.isInDialog() || received.flow().transport().isReliable();
    }

    /** Hands a response to its client transaction; false if that has ended, or never was. */
    boolean offer(SipResponse response, Flow flow) {
        String branch = response.via().branch();
        SIPClientTransaction transaction = client(response.is("CANCEL") ? branch + ":cancel" : branch);
        if (transaction == null || transaction.isTerminated()) {
            return false;
        }
        if (response.isSuccess()
                && response.is("INVITE")
                && TransactionState.COMPLETED.equals(transaction.getState())) {
            return false;
        }
        ClientChannel channel = (ClientChannel) transaction.getMessageChannel();
        channel.answeredBy(response);
        StackResponse shown = new StackResponse(response, branch, flow);
        ServerResponseInterface receiver = stack.newSIPServerResponse(shown, channel);
        try {
            if (receiver != null) {
                receiver.processResponse(shown, channel);
            }
        } finally {
            transaction.releaseSem();
        }
        return true;
    }

    void respond(Received<SipRequest> received, SipResponse response) {
        SipRequest request = received.message();
        String branch = StackHeaders.serverBranch(request);
        SIPServerTransaction transaction = server(request.is("CANCEL") ? branch + ":cancel" : branch);
        TransactionState state = stateOf(transaction);
        boolean open = TransactionState.TRYING.equals(state) || TransactionState.PROCEEDING.equals(state);
        if (transaction == null || !open) {
            sockets.reply(response.toBytes(), received);
            return;
        }
        try {
            transaction.sendMessage(new StackResponse(response, branch, received.flow()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A client transaction that has not sent its request yet. */
    SIPClientTransaction create(SipRequest request, Flow flow, boolean tentative) {
        StackRequest shown = new StackRequest(request, request.via().branch(), flow);
        ListenerProcessor processor = processor(flow);
        ClientChannel channel = new ClientChannel(processor, sockets, shown, tentative);
        SIPClientTransaction transaction = stack.createClientTransaction(shown, channel);
        channel.setEncapsulatedClientTransaction(transaction);
        transaction.addEventListener(
                (SipProviderImpl) processor.getListeningPoint().getProvider());
        stack.addTransaction(transaction);
        return transaction;
    }

    @Nullable
    SIPClientTransaction client(String branch) {
        return (SIPClientTransaction) stack.findTransaction(branch.toLowerCase(Locale.ROOT), false);
    }

    private @Nullable SIPServerTransaction inviteOf(SipRequest request) {
        return server(StackHeaders.serverBranch(request));
    }

    private @Nullable SIPServerTransaction server(String branch) {
        return (SIPServerTransaction) stack.findTransaction(branch.toLowerCase(Locale.ROOT), true);
    }

    private static @Nullable TransactionState stateOf(@Nullable SIPServerTransaction transaction) {
        return transaction == null ? null : transaction.getState();
    }

    private ListenerProcessor processor(Flow flow) {
        return Objects.requireNonNull(processors.get(flow.listener()));
    }
}

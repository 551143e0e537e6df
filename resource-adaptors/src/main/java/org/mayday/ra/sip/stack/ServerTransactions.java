package org.mayday.ra.sip.stack;

import gov.nist.javax.sip.SipStackImpl;
import gov.nist.javax.sip.stack.SIPServerTransaction;
import gov.nist.javax.sip.stack.ServerRequestInterface;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.sip.TransactionState;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ra.sip.transport.Sockets;

/**
 * RFC 3261 17.2. JAIN SIP opens each transaction, and repeats the failure of an INVITE until its ACK. Any other final
 * response ends the transaction at once, and {@link AnsweredRequests} stands in for it.
 */
public final class ServerTransactions {
    private static final long MOST_ANSWERED_OCTETS = 32 << 20;

    private final AnsweredRequests answered = new AnsweredRequests(
            System::nanoTime, Math.min(Runtime.getRuntime().maxMemory() / 32, MOST_ANSWERED_OCTETS));
    private final SipStackImpl stack;
    private final Sockets sockets;
    private final ListenerProcessors processors;

    public ServerTransactions(SipStackImpl stack, Sockets sockets, ListenerProcessors processors) {
        this.stack = stack;
        this.sockets = sockets;
        this.processors = processors;
    }

    /** Serves a repeated request, and a CANCEL that crossed the 2xx; false for all that the roles must see. */
    public boolean absorbs(Received<SipRequest> received) {
        SipRequest request = received.message();
        if (request.is("ACK") || !(request.is("CANCEL") || needsOne(received))) {
            return false;
        }
        String id = idOf(request, request.method());
        // In this order, because a transaction is noted as answered before it ends, and leaves the stack after that.
        SIPServerTransaction live = find(id);
        if (live != null && !live.isTerminated()) {
            repeatLastResponse(live);
            return true;
        }
        byte[] response = answered.responseTo(id);
        if (response == null && request.is("CANCEL") && answered.responseTo(idOf(request, "INVITE")) != null) {
            response = request.response(Status.OK).toBytes();
        }
        if (response != null && response.length > 0) {
            sockets.reply(response, received);
        }
        return response != null || live != null;
    }

    private static void repeatLastResponse(SIPServerTransaction transaction) {
        if (TransactionState.COMPLETED.equals(transaction.getState())) {
            try {
                transaction.resendLastResponseAsBytes();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        } else if (isOpen(transaction)) {
            channelOf(transaction).repeatProvisional();
        }
    }

    /** Hands a request to its transaction, which may be a new one; false if it is to be relayed without. */
    public boolean offer(Received<SipRequest> received) {
        if (!needsOne(received)) {
            return false;
        }
        SipRequest request = received.message();
        StackRequest shown = new StackRequest(request, StackHeaders.serverBranch(request), received.flow());
        ServerChannel channel = new ServerChannel(processors.of(received.flow()), sockets, received);
        channel.starting(stack, () -> process(shown, channel));
        return true;
    }

    private void process(StackRequest shown, ServerChannel channel) {
        ServerRequestInterface transaction = stack.newSIPServerRequest(shown, channel);
        if (transaction != null) {
            try {
                transaction.processRequest(shown, channel);
            } finally {
                ((SIPServerTransaction) transaction).releaseSem();
            }
        }
    }

    private boolean needsOne(Received<SipRequest> received) {
        SipRequest request = received.message();
        if (request.is("ACK")) {
            SIPServerTransaction invite = find(idOf(request, "INVITE"));
            return invite != null && !isOpen(invite) && !invite.isTerminated();
        }
        if (request.is("CANCEL")) {
            return find(idOf(request, "INVITE")) != null;
        }
        // A sender on TCP does not repeat a request, so the node may have to.
        return !request.isInDialog() || received.flow().transport().isReliable();
    }

    public void respond(Received<SipRequest> received, SipResponse response) {
        SipRequest request = received.message();
        SIPServerTransaction transaction = find(idOf(request, request.method()));
        if (transaction == null || !isOpen(transaction)) {
            sockets.reply(response.toBytes(), received);
        } else if (response.isProvisional()) {
            transaction.setState(TransactionState._PROCEEDING);
            channelOf(transaction).writeProvisional(response.toBytes());
        } else if (request.is("CANCEL") || (request.is("INVITE") && response.isFailure())) {
            sendThroughStack(transaction, response);
        } else {
            conclude(transaction, received, response.toBytes());
        }
    }

    private static void sendThroughStack(SIPServerTransaction transaction, SipResponse response) {
        try {
            transaction.sendMessage(((StackRequest) transaction.getRequest()).answer(response));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void conclude(SIPServerTransaction transaction, Received<SipRequest> received, byte[] response) {
        if (received.message().is("INVITE")) {
            answered.add(transaction.getTransactionId(), AnsweredRequests.NOTHING);
        } else if (!received.flow().transport().isReliable()) {
            answered.add(transaction.getTransactionId(), response);
        }
        transaction.setState(TransactionState._TERMINATED);
        sockets.reply(response, received);
        stack.removeTransaction(transaction);
        channelOf(transaction).release();
    }

    public void sweep() {
        answered.forgetOld();
    }

    private static boolean isOpen(SIPServerTransaction transaction) {
        TransactionState state = transaction.getState();
        return TransactionState.TRYING.equals(state) || TransactionState.PROCEEDING.equals(state);
    }

    private static ServerChannel channelOf(SIPServerTransaction transaction) {
        return (ServerChannel) transaction.getMessageChannel();
    }

    private static String idOf(SipRequest request, String method) {
        return StackHeaders.transactionId(StackHeaders.serverBranch(request), method);
    }

    private @Nullable SIPServerTransaction find(String id) {
        return (SIPServerTransaction) stack.findTransaction(id, true);
    }

    /** Whether it is the ACK or the CANCEL of an INVITE that has a transaction here. */
    public boolean isForLiveInvite(Received<SipRequest> received) {
        return (received.message().is("ACK") || received.message().is("CANCEL")) && needsOne(received);
    }
}

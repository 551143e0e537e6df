package org.mayday.ra.sip;

import gov.nist.javax.sip.SipStackImpl;
import gov.nist.javax.sip.stack.SIPClientTransaction;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.TooManyListenersException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import javax.sip.ClientTransaction;
import javax.sip.InvalidArgumentException;
import javax.sip.SipException;
import javax.sip.TransactionState;
import javax.slee.facilities.Tracer;
import org.mayday.ims.Initializer;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.Listener;
import org.mayday.ims.sip.MalformedSipException;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Transport;
import org.mayday.ims.sip.Via;
import org.mayday.ra.ipsec.SecurityAssociations;
import org.mayday.settings.NodeSettings;
import org.mobicents.slee.resource.sip11.SipResourceAdaptor;
import org.mobicents.slee.resource.sip11.wrappers.ClientTransactionWrapper;

/** Joins the sockets, the transactions and the DNS. */
final class SocketSipNode implements SipNode, Receiver {
    /** Retry-After is spread over this time, so that those who were refused together do not return together. */
    private static final int LATEST_RETRY_SECONDS = 10;

    private final SipResourceAdaptor adaptor;
    private final Tracer tracer;
    private final PeerHealth health;
    private final RateLimiter limiter = new RateLimiter(System::nanoTime);
    private final ProtectedPorts ports = new ProtectedPorts();
    private NodeActivities activities;
    private Sockets sockets;
    private HostCache hosts;
    private Locator locator;
    private UnansweredRequests unanswered;
    private Transactions transactions;
    private volatile boolean listening;
    private volatile Predicate<SipRequest> urgent = request -> true;

    SocketSipNode(SipResourceAdaptor adaptor, Tracer tracer, PeerHealth health) {
        this.health = health;
        this.adaptor = adaptor;
        this.tracer = tracer;
    }

    @Initializer
    void bind(NodeSettings settings, NodeActivities events) {
        activities = events;
        unanswered = new UnansweredRequests(this);
        Tls tls = new Tls(settings);
        sockets = new Sockets(ports.open(Listeners.of(settings), settings, events, tracer), settings, tls, this);
        try {
            ports.start();
        } catch (RuntimeException e) {
            sockets.close();
            throw e;
        }
        hosts = new HostCache(settings.dnsServers());
        locator = new Locator(sockets, hosts, ports);
    }

    @Initializer
    void start(SipStackImpl stack) throws SipException, InvalidArgumentException, TooManyListenersException {
        transactions = new Transactions(stack, adaptor, sockets);
        sockets.start();
        listening = true;
    }

    SecurityAssociations associations() {
        return ports;
    }

    UnansweredRequests unanswered() {
        return unanswered;
    }

    void close() {
        listening = false;
        unanswered.cancel();
        sockets.close();
        hosts.close();
        ports.close();
    }

    @Override
    public void received(SipMessage<?> message, Flow flow) {
        vouchedFor(flow).ifPresent(vouched -> serve(message, vouched));
    }

    /** What no security association covers has no business on a protected port. */
    private Optional<Flow> vouchedFor(Flow arrival) {
        return arrival.listener().isIpsec() ? ports.protect(arrival) : Optional.of(arrival);
    }

    private void serve(SipMessage<?> message, Flow flow) {
        try {
            if (message instanceof SipRequest) {
                receivedRequest((SipRequest) message, flow);
            } else if (transactions.offer((SipResponse) message, flow)) {
                activities.backlog().grew();
            } else {
                activities.fire(new StatelessMessage(message, flow));
            }
        } catch (RuntimeException e) {
            // One message must not end the thread that reads all the others.
            tracer.severe("A SIP message from " + flow + " was lost", e);
        }
    }

    private void receivedRequest(SipRequest request, Flow arrival) {
        Via sent = request.via();
        Via noted = sent.receivedFrom(arrival.back().remote());
        boolean symmetric = noted.parameters().has("rport");
        Flow flow = arrival;
        if (!symmetric
                && arrival.transport() == Transport.UDP
                && !arrival.listener().isIpsec()) {
            // RFC 3261 18.2.2: such a peer listens at its sent-by port.
            int port = sent.sentBy().portOr(Transport.UDP.defaultPort());
            flow = new Flow(
                    Transport.UDP,
                    arrival.listener(),
                    new InetSocketAddress(arrival.remote().getAddress(), port));
        }
        SipRequest marked = symmetric ? request.withVia(noted) : request;
        Received<SipRequest> received = new Received<>(marked, flow);
        if (mustShed(received)) {
            SipResponse refusal = marked.response(Status.SERVICE_UNAVAILABLE)
                    .with(HeaderName.RETRY_AFTER, ThreadLocalRandom.current().nextInt(1, LATEST_RETRY_SECONDS + 1));
            sockets.reply(refusal.because("the node is overloaded").toBytes(), received);
        } else if (transactions.offer(received)) {
            activities.backlog().grew();
        } else {
            activities.fire(new StatelessMessage(marked, flow));
        }
    }

    /** Only new work is refused: what one of the node's roles sends to another has been taken already. */
    private boolean mustShed(Received<SipRequest> received) {
        SipRequest request = received.message();
        Backlog backlog = activities.backlog();
        if (!backlog.is(Backlog.Level.BUSY) || request.isInDialog() || request.is("ACK") || request.is("CANCEL")) {
            return false;
        }
        InetSocketAddress sender = received.flow().remote();
        if (transactions.isRetransmission(request)
                || listeners().stream().anyMatch(own -> own.bound().equals(sender))) {
            return false;
        }
        return backlog.is(Backlog.Level.OVERLOADED) || !urgent.test(request);
    }

    @Override
    public void prefer(Predicate<SipRequest> test) {
        urgent = test;
    }

    @Override
    public void malformed(MalformedSipException fault, Flow flow) {
        fault.refusal().ifPresent(refusal -> vouchedFor(flow).ifPresent(back -> send(refusal, back)));
        if (tracer.isFineEnabled()) {
            tracer.fine("Unreadable SIP from " + flow + ": " + fault.getMessage());
        }
    }

    @Override
    public boolean isListening() {
        return listening;
    }

    @Override
    public List<Listener> listeners() {
        return sockets.listeners();
    }

    @Override
    public void respond(Received<SipRequest> request, SipResponse response) {
        if (!response.isProvisional()) {
            unanswered.answered(request);
        } else if (!response.is(Status.TRYING)) {
            unanswered.watch(request);
        }
        transactions.respond(request, response);
    }

    @Override
    public void send(SipMessage<?> message, Flow flow) {
        sockets.send(message.toBytes(), flow, Delivery.UNWATCHED);
    }

    @Override
    public ClientTransaction request(SipRequest request, Flow flow, boolean tentative) {
        SIPClientTransaction transaction = transactions.create(request, flow, tentative);
        ClientTransactionWrapper activity = new ClientTransactionWrapper(transaction, adaptor);
        activity.setActivity(true);
        adaptor.addSuspendedActivity(activity);
        start(transaction);
        return activity;
    }

    @Override
    public void requestAndForget(SipRequest request, Flow flow) {
        start(transactions.create(request, flow, false));
    }

    private static void start(SIPClientTransaction transaction) {
        try {
            transaction.sendMessage(transaction.getOriginalRequest());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void stopRepeating(String branch) {
        SIPClientTransaction transaction = transactions.client(branch);
        if (transaction != null) {
            transaction.disableRetransmissionTimer();
        }
    }

    @Override
    public void terminate(String branch) {
        SIPClientTransaction transaction = transactions.client(branch);
        if (transaction != null) {
            transaction.setState(TransactionState._TERMINATED);
        }
    }

    @Override
    public Optional<List<Flow>> locate(Role role, Destination destination) {
        return locator.locate(role, destination);
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // A search never fails; it finds nothing.
    public HostLookup lookUp(Destination destination) {
        HostLookup lookup = activities.startLookup();
        hosts.search(destination).thenRunAsync(() -> activities.finish(lookup), hosts.worker());
        return lookup;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // A search never fails; it finds nothing.
    public void redeliverOnceLocated(Received<SipRequest> request, Destination destination) {
        StatelessMessage again = new StatelessMessage(request.message(), request.flow());
        hosts.search(destination).thenRunAsync(() -> activities.fire(again), hosts.worker());
    }

    @Override
    public boolean admits(InetAddress source, int perSecond) {
        return limiter.admits(source, perSecond);
    }

    @Override
    public PeerHealth health() {
        return health;
    }
}

package org.mayday.ra.sip;

import gov.nist.javax.sip.SipStackImpl;
import gov.nist.javax.sip.stack.SIPClientTransaction;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.TimerTask;
import java.util.TooManyListenersException;
import javax.sip.ClientTransaction;
import javax.sip.InvalidArgumentException;
import javax.sip.SipException;
import javax.slee.facilities.Tracer;
import org.mayday.ims.Initializer;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.Listener;
import org.mayday.ims.sip.MalformedSipException;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Transport;
import org.mayday.ims.sip.Via;
import org.mayday.profiles.model.Snapshot;
import org.mayday.ra.common.AdaptorLink;
import org.mayday.ra.common.AdaptorStatus;
import org.mayday.ra.common.Adaptors;
import org.mayday.ra.common.RateLimiter;
import org.mayday.ra.config.ConfigTables;
import org.mayday.ra.records.Recording;
import org.mayday.ra.sip.dns.HostCache;
import org.mayday.ra.sip.ipsec.type.SecurityAssociations;
import org.mayday.ra.sip.overload.EmergencyTraffic;
import org.mayday.ra.sip.overload.RegisterStorm;
import org.mayday.ra.sip.overload.Shedding;
import org.mayday.ra.sip.overload.UnparsedRequests;
import org.mayday.ra.sip.stack.ClientTransactions;
import org.mayday.ra.sip.stack.ListenerProcessors;
import org.mayday.ra.sip.stack.LiveTransactions;
import org.mayday.ra.sip.stack.ServerTransactions;
import org.mayday.ra.sip.stack.UnansweredRequests;
import org.mayday.ra.sip.transport.Listeners;
import org.mayday.ra.sip.transport.Receiver;
import org.mayday.ra.sip.transport.SendListener;
import org.mayday.ra.sip.transport.Sockets;
import org.mayday.ra.sip.transport.Tls;
import org.mayday.ra.sip.type.HostLookup;
import org.mayday.ra.sip.type.PeerHealth;
import org.mayday.ra.sip.type.SipNode;
import org.mayday.ra.sip.type.StatelessMessage;
import org.mayday.ra.sip.warmup.WarmUp;
import org.mayday.ra.store.type.Store;
import org.mayday.settings.NodeSettings;
import org.mobicents.slee.resource.sip11.SipResourceAdaptor;
import org.mobicents.slee.resource.sip11.wrappers.ClientTransactionWrapper;

/** Joins the sockets, the transactions and the DNS. */
final class SocketSipNode implements SipNode, Receiver {

    private static final long SWEEP_MILLIS = 30_000;

    private final SipResourceAdaptor adaptor;
    private final LiveTransactions live;
    private final Tracer tracer;
    private final AdaptorStatus status;
    private final PeerHealth health;
    private final RateLimiter limiter = new RateLimiter(System::nanoTime);
    private final ProtectedPorts ports = new ProtectedPorts();
    private final AdaptorLink<ConfigTables> config = new AdaptorLink<>(ConfigTables.class);
    private final AdaptorLink<Store> store = new AdaptorLink<>(Store.class);
    private final RegisterStorm storm = new RegisterStorm(() -> config.get().snapshot(), System::nanoTime);
    private TimerTask sweeper;
    private Shutdown shutdown;
    private NodeActivities activities;
    private Sockets sockets;
    private HostCache hosts;
    private Locator locator;
    private UnansweredRequests unanswered;
    private ServerTransactions servers;
    private ClientTransactions clients;
    private Shedding shedding;
    private UnparsedRequests unparsed;
    private boolean hasScscf;
    private WarmUp warmUp;
    private volatile boolean listening;

    SocketSipNode(SipResourceAdaptor adaptor, LiveTransactions live, Tracer tracer, AdaptorStatus status) {
        this.live = live;
        this.status = status;
        health = new PeerMonitor(status);
        this.adaptor = adaptor;
        this.tracer = tracer;
    }

    @Initializer
    void bind(NodeSettings settings, NodeActivities events) {

        activities = events;
        unanswered = new UnansweredRequests(this);
        shutdown = new Shutdown(
                settings.operations().drain(), unanswered::includesInvite, new AdaptorLink<>(Recording.class));
        EmergencyTraffic emergency = new EmergencyTraffic(
                () -> config.get().snapshot(), () -> store.get().signingKey());
        AdaptorLoad load = new AdaptorLoad(live, shutdown);
        unparsed = new UnparsedRequests(load::hasCall);
        shedding = new Shedding(
                events.backlog(), load, emergency, Runtime.getRuntime().maxMemory());
        hasScscf = !settings.listen(Role.SCSCF).isEmpty();
        Tls tls = new Tls(settings);
        sockets =
                new Sockets(ports.open(Listeners.of(settings), settings, events, tracer, status), settings, tls, this);
        try {
            ports.start();
        } catch (RuntimeException e) {
            sockets.close();
            throw e;
        }
        hosts = new HostCache(settings.dnsServers());
        locator = new Locator(sockets, hosts, ports);
        warmUp = new WarmUp(
                sockets.listeners(),
                settings.operations().warmUp(),
                role -> config.get().hasStarted(role),
                tracer);
    }

    @Initializer
    void start(SipStackImpl stack) throws SipException, InvalidArgumentException, TooManyListenersException {
        ListenerProcessors processors = new ListenerProcessors(stack, adaptor, sockets);
        servers = new ServerTransactions(stack, sockets, processors);
        clients = new ClientTransactions(stack, sockets, processors);
        sockets.start();
        listening = true;
        sweeper = status.repeat("the sweep of SIP transactions", SWEEP_MILLIS, () -> {
            servers.sweep();
            unanswered.sweep();
        });
        warmUp.start();
        status.setHealthCheck(this::fault);
        Adaptors.register(shutdown, Shutdown.NAME);
    }

    private Optional<String> fault() {
        if (shutdown.hasBegun() || !listening) {
            return Optional.of("the node is stopping");
        }
        Optional<String> deadReader = sockets.fault();
        return deadReader.isPresent() ? deadReader : warmUp.fault();
    }

    SecurityAssociations associations() {
        return ports;
    }

    UnansweredRequests unanswered() {
        return unanswered;
    }

    void close() {
        listening = false;
        Adaptors.unregister(Shutdown.NAME);
        sweeper.cancel();
        warmUp.close();
        sockets.close();
        hosts.close();
        ports.close();
    }

    @Override
    public void received(SipMessage<?> message, Flow flow) {
        admitted(flow).ifPresent(checked -> serve(message, checked));
    }

    @Override
    public boolean mayBeUrgent(byte[] datagram) {
        return !unparsed.isSurelyOrdinary(datagram);
    }

    @Override
    public boolean isUrgent(SipMessage<?> message, Flow flow) {
        if (!(message instanceof SipRequest)) {
            // It may answer a probe, and costs no answer.
            return true;
        }
        Received<SipRequest> request = new Received<>((SipRequest) message, flow);
        return sockets.isOwn(flow)
                || servers.isForLiveInvite(request)
                || shedding.spares(request.message(), request.source());
    }

    /** A message on a protected port is dropped unless a security association covers it. */
    private Optional<Flow> admitted(Flow arrival) {
        return arrival.listener().isIpsec() ? ports.protect(arrival) : Optional.of(arrival);
    }

    private void serve(SipMessage<?> message, Flow flow) {
        try {
            if (message instanceof SipRequest) {
                receivedRequest((SipRequest) message, flow);
            } else if (clients.offer((SipResponse) message, flow)) {
                activities.backlog().grew(message.length());
            } else if (!shedding.drops((SipResponse) message)) {
                activities.fire(new StatelessMessage(message, flow));
            }
        } catch (RuntimeException e) {
            // One message must not end the thread that reads all the others.
            failed(e);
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
        if (servers.absorbs(received)) {
            return;
        }
        // What one of the node's roles sends to another has been taken already.
        if (!sockets.isOwn(arrival) && refuses(received) && !servers.isForLiveInvite(received)) {
            if (!marked.is("ACK")) {
                sockets.reply(shedding.refusalOf(marked).toBytes(), received);
            }
        } else if (servers.offer(received)) {
            activities.backlog().grew(marked.length());
        } else {
            activities.fire(new StatelessMessage(marked, flow));
        }
    }

    private boolean refuses(Received<SipRequest> request) {
        return shedding.refuses(request.message(), request.source())
                || (hasScscf
                        && storm.refuses(
                                request.message(), request.flow().listener().role()));
    }

    @Override
    public void failed(Throwable cause) {
        status.internalFault("the reading of a SIP message", cause);
    }

    @Override
    public void malformed(MalformedSipException fault, Flow flow) {
        fault.refusal().ifPresent(refusal -> admitted(flow).ifPresent(back -> send(refusal, back)));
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
        servers.respond(request, response);
    }

    @Override
    public void send(SipMessage<?> message, Flow flow) {
        sockets.send(message, flow, SendListener.UNWATCHED);
    }

    @Override
    public ClientTransaction request(SipRequest request, Flow flow, boolean tentative) {
        SIPClientTransaction transaction = clients.create(request, flow, tentative);
        ClientTransactionWrapper activity = new ClientTransactionWrapper(transaction, adaptor);
        activity.setActivity(true);
        adaptor.addSuspendedActivity(activity);
        clients.start(transaction);
        return activity;
    }

    @Override
    public void requestAndForget(SipRequest request, Flow flow) {
        clients.start(clients.create(request, flow, false));
    }

    @Override
    public void stopRepeating(String branch) {
        clients.stopRepeating(branch);
    }

    @Override
    public void terminate(String branch) {
        clients.terminate(branch);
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

    @Override
    public boolean isWarmUp(Received<SipRequest> request) {
        return warmUp.isSenderOn(request.flow());
    }

    @Override
    public Snapshot warmUpTables() {
        return warmUp.tables();
    }

    @Override
    public boolean isOpen(Flow flow) {
        return sockets.isOpen(flow);
    }

    @Override
    public void closeIfSilent(Flow flow, long millis) {
        sockets.closeIfSilent(flow, millis);
    }
}

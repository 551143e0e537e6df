package org.mayday.ops.lab;

import java.net.InetAddress;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.mayday.ims.Plmn;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.ra.diameter.rx.Rx;
import org.mayday.settings.DiameterPeer;

/** A small PCRF on loopback, for the demo and for tests. It accepts any address until it is told more of one. */
public final class LabPcrf implements AutoCloseable {
    public static final String HOST = "pcrf.lab.example";
    public static final String REALM = "lab.example";
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final int MAX_REQUESTS_KEPT = 10_000;

    /** Hears of each Rx message, on the PCRF's thread. */
    public interface Listener {
        void passed(boolean toPcrf, String summary);
    }

    private final Map<InetAddress, IpCanSession> handsets = new ConcurrentHashMap<>();
    private final Map<String, InetAddress> sessions = new ConcurrentHashMap<>();
    private final Deque<RxRequest> requests = new ArrayDeque<>();
    private final List<RxServer> clients = new ArrayList<>();
    private volatile Listener listener = (toPcrf, summary) -> {};
    private volatile boolean frozen;
    private volatile boolean open5gs;
    private final DiameterServer server =
            new DiameterServer(HOST, channel -> new RxServer(this, new Origin(HOST, REALM), channel));

    /** Starts it on a free port. */
    public LabPcrf() {
        start();
    }

    /** Starts it again after {@link #stop}, on the same port and without its Rx sessions. */
    public void start() {
        frozen = false;
        sessions.clear();
        server.start();
    }

    /** Drops its connections and takes no new ones. */
    public void stop() {
        server.stop();
    }

    /** While frozen it keeps its connections and answers nothing, not even the watchdog. */
    public void freeze(boolean on) {
        frozen = on;
    }

    @Override
    public void close() {
        stop();
    }

    /** As Open5GS 2.8.0, it gives no identities and no location, and refuses real-time text. */
    public void behaveAsOpen5gs(boolean on) {
        open5gs = on;
    }

    /** Its entry for {@code rx.peers}. */
    public DiameterPeer peer() {
        return server.peer();
    }

    public void listen(Listener given) {
        listener = given;
    }

    /** What it knows of an address, to be added to. */
    public IpCanSession handset(InetAddress ue) {
        return handsets.computeIfAbsent(ue, address -> new IpCanSession());
    }

    /** Forgets every handset and request. */
    public synchronized void reset() {
        handsets.clear();
        requests.clear();
    }

    /** The Session-Ids that it holds. */
    public Set<String> sessions() {
        return Set.copyOf(sessions.keySet());
    }

    public synchronized List<RxRequest> requests() {
        return List.copyOf(requests);
    }

    /** The first such request, whether it has come already or is yet to. */
    public RxRequest awaitRequest(Predicate<RxRequest> wanted) {
        return waitFor("such request", () -> requests.stream().filter(wanted).findFirst());
    }

    public void awaitNoSessions() {
        waitFor("end of its sessions", () -> Optional.of(sessions).filter(Map::isEmpty));
    }

    /** Returns once a node has a connection that it will use. */
    public void awaitConnection() {
        client();
    }

    /** Reports the handset's cell unasked, and gives the RAA's result. */
    public CompletableFuture<Long> reportCell(String sessionId, Plmn plmn, int tac, int eci) {
        byte[] location = new IpCanSession().cell(plmn, tac, eci).location().orElseThrow();
        return client().send(
                        BaseProtocol.RE_AUTH,
                        sessionId,
                        "RAR location",
                        avps -> avps.add(Rx.SPECIFIC_ACTION, Rx.ACCESS_NETWORK_INFO_REPORT)
                                .add(Rx.USER_LOCATION_INFO, location));
    }

    /** Sends an RAR with a Specific-Action, such as {@link Rx#LOSS_OF_BEARER}, and gives the RAA's result. */
    public CompletableFuture<Long> reAuth(String sessionId, int action) {
        return client().send(
                        BaseProtocol.RE_AUTH,
                        sessionId,
                        "RAR action " + action,
                        avps -> avps.add(Rx.SPECIFIC_ACTION, action));
    }

    /** Sends an ASR for a released bearer, and gives the ASA's result. */
    public CompletableFuture<Long> abort(String sessionId) {
        return abort(sessionId, 0);
    }

    public CompletableFuture<Long> abort(String sessionId, int cause) {
        return client().send(BaseProtocol.ABORT_SESSION, sessionId, "ASR", avps -> avps.add(Rx.ABORT_CAUSE, cause));
    }

    boolean isOpen5gs() {
        return open5gs;
    }

    boolean isFrozen() {
        return frozen;
    }

    synchronized void connected(RxServer client) {
        clients.add(client);
        notifyAll();
    }

    synchronized void disconnected(RxServer client) {
        clients.remove(client);
    }

    synchronized RxRequest received(DiameterMessage message) {
        RxRequest request = RxRequest.of(message, Optional.ofNullable(sessions.get(message.sessionId())));
        passed(true, request.summary());
        if (requests.size() == MAX_REQUESTS_KEPT) {
            requests.remove();
        }
        requests.add(request);
        notifyAll();
        return request;
    }

    void keep(String sessionId, InetAddress ue) {
        sessions.put(sessionId, ue);
    }

    synchronized boolean forget(String sessionId) {
        notifyAll();
        return sessions.remove(sessionId) != null;
    }

    void passed(boolean toPcrf, String summary) {
        listener.passed(toPcrf, summary);
    }

    private RxServer client() {
        return waitFor("connection", () -> clients.stream().reduce((earlier, later) -> later));
    }

    private synchronized <T> T waitFor(String what, Supplier<Optional<T>> look) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        Optional<T> found = look.get();
        try {
            while (found.isEmpty() && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
                found = look.get();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        return found.orElseThrow(
                () -> new IllegalStateException("the PCRF got no " + what + " in " + PATIENCE.toSeconds() + " s"));
    }
}

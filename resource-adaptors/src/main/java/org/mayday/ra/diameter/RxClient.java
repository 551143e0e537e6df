package org.mayday.ra.diameter;

import io.netty.channel.EventLoop;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.mayday.ra.Alarms;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.ra.diameter.base.PeerSettings;
import org.mayday.settings.DiameterPeer;

/** The P-CSCF's side of Rx, towards all its PCRFs, on one thread. It knows nothing of the SLEE. */
public final class RxClient implements AutoCloseable {
    private static final int GOODBYE_MILLIS = 1000;

    private final EventLoopGroup thread = new NioEventLoopGroup(1, new DefaultThreadFactory("mayday-diameter"));
    private final EventLoop loop = thread.next();
    private final Origin origin;
    private final Optional<String> realm;
    private final RxEvents events;
    private final Consumer<String> log;
    private final List<Pcrf> pcrfs = new ArrayList<>();
    private final Map<String, AfSession> sessions = new HashMap<>();

    /** RFC 6733 8.8. The random start keeps apart nodes that were given one identity. */
    private final String sessionPrefix;

    private final AtomicInteger sessionCount =
            new AtomicInteger(ThreadLocalRandom.current().nextInt());
    private volatile boolean accepting = true;

    /** Begins to connect. Without a realm, requests go to the one that each PCRF names as its own. */
    public RxClient(
            List<DiameterPeer> peers,
            Optional<String> realm,
            PeerSettings settings,
            RxEvents events,
            Alarms alarms,
            Consumer<String> log) {
        this.origin = settings.origin();
        this.realm = realm;
        this.events = events;
        this.log = log;
        this.sessionPrefix = origin.host() + ";" + Instant.now().getEpochSecond() + ";";
        peers.forEach(peer -> pcrfs.add(new Pcrf(this, peer, settings, alarms)));
        pcrfs.forEach(pcrf -> pcrf.link().start());
    }

    public boolean isConnected() {
        return pcrfs.stream().anyMatch(pcrf -> pcrf.link().isOpen());
    }

    /** Empty while no PCRF is connected. */
    public Optional<RxSession> openSession() {
        if (!accepting || !isConnected()) {
            return Optional.empty();
        }
        AfSession session =
                new AfSession(this, sessionPrefix + Integer.toUnsignedString(sessionCount.incrementAndGet()));
        run(() -> {
            sessions.put(session.id(), session);
            session.begin();
            if (!accepting) {
                session.end();
            }
        });
        return Optional.of(session);
    }

    /** Ends all sessions here but not at the PCRF: calls outlive the node, and must keep their bearers. */
    public void abandonSessions() {
        accepting = false;
        run(() -> new ArrayList<>(sessions.values()).forEach(AfSession::end));
    }

    @Override
    public void close() {
        if (thread.isShuttingDown()) {
            return;
        }
        accepting = false;
        CountDownLatch connected = new CountDownLatch(pcrfs.size());
        pcrfs.forEach(pcrf -> pcrf.link().stop(connected::countDown));
        try {
            if (!connected.await(GOODBYE_MILLIS, TimeUnit.MILLISECONDS)) {
                log("A PCRF did not answer the Disconnect-Peer-Request");
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        thread.shutdownGracefully(0, GOODBYE_MILLIS, TimeUnit.MILLISECONDS).awaitUninterruptibly();
    }

    /** Answers a request from a PCRF (TS 29.214 4.4.6). */
    DiameterMessage serve(DiameterMessage request) {
        boolean reAuth = request.command() == BaseProtocol.RE_AUTH;
        if (!reAuth && request.command() != BaseProtocol.ABORT_SESSION) {
            return request.answer(origin, BaseProtocol.COMMAND_UNSUPPORTED);
        }
        AfSession session = sessions.get(request.sessionId());
        if (session == null) {
            return request.answer(origin, BaseProtocol.UNKNOWN_SESSION_ID);
        }
        if (reAuth) {
            session.reAuth(RxReports.reAuth(request.avps()));
        } else {
            fire(session, RxReports.abort(request.avps()));
        }
        return request.answer(origin, BaseProtocol.SUCCESS);
    }

    /** The host is the one that holds the session, which behind an agent is not the peer; "" leaves it open. */
    DiameterMessage request(int command, String sessionId, Pcrf pcrf, String host) {
        DiameterMessage request = DiameterMessage.sessionRequest(command, Rx.APPLICATION, sessionId, origin);
        request.avps()
                .add(BaseProtocol.AUTH_APPLICATION_ID, Rx.APPLICATION)
                .add(BaseProtocol.DESTINATION_REALM, realm.orElse(pcrf.link().realm()));
        if (!host.isEmpty()) {
            request.avps().add(BaseProtocol.DESTINATION_HOST, host);
        }
        return request;
    }

    void run(Runnable task) {
        try {
            loop.execute(task);
        } catch (RejectedExecutionException closed) {
            log("An Rx request came after the resource adaptor had stopped");
        }
    }

    void fire(AfSession session, Object event) {
        events.fire(session, event);
    }

    void ended(AfSession session) {
        sessions.remove(session.id());
        events.ended(session);
    }

    void log(String line) {
        log.accept(line);
    }

    EventLoop loop() {
        return loop;
    }

    List<Pcrf> pcrfs() {
        return pcrfs;
    }
}

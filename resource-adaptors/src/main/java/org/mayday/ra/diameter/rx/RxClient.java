package org.mayday.ra.diameter.rx;

import io.netty.channel.EventLoop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.ra.diameter.base.PeerSettings;
import org.mayday.ra.diameter.base.Peers;
import org.mayday.ra.diameter.rx.type.RxSession;
import org.mayday.settings.DiameterPeer;

/** The P-CSCF's side of Rx, towards all its PCRFs, on one thread. It knows nothing of the SLEE. */
public final class RxClient implements AutoCloseable {
    private final Peers peers;
    private final Origin origin;
    private final Optional<String> realm;
    private final RxEvents events;
    private final Consumer<String> log;
    private final List<Pcrf> pcrfs = new ArrayList<>();
    private final Map<String, AfSession> sessions = new HashMap<>();

    private volatile boolean accepting = true;

    /** Begins to connect. Without a realm, requests go to the one that each PCRF names as its own. */
    public RxClient(
            List<DiameterPeer> addresses,
            Optional<String> realm,
            PeerSettings settings,
            RxEvents events,
            Alarms alarms,
            Consumer<String> log) {
        this.origin = settings.origin();
        this.realm = realm;
        this.events = events;
        this.log = log;
        this.peers = new Peers("mayday-diameter", settings);
        addresses.forEach(peer -> pcrfs.add(new Pcrf(this, peer, peers, alarms)));
        peers.start();
    }

    public boolean isConnected() {
        return peers.firstOpen().isPresent();
    }

    /** Empty while no PCRF is connected. */
    public Optional<RxSession> openSession() {
        if (!accepting || !isConnected()) {
            return Optional.empty();
        }
        AfSession session = new AfSession(this, peers.newSessionId());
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
        run(() -> new ArrayList<>(sessions.values()).forEach(AfSession::abandon));
    }

    @Override
    public void close() {
        accepting = false;
        peers.close();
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
        if (!peers.run(task)) {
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
        return peers.loop();
    }

    List<Pcrf> pcrfs() {
        return pcrfs;
    }
}

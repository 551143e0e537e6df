package org.mayday.ra.diameter.rx;

import io.netty.channel.EventLoop;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.common.SessionLedger;
import org.mayday.ra.diameter.base.Application;
import org.mayday.ra.diameter.base.AvpType;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.Delivery;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.PeerAlarms;
import org.mayday.ra.diameter.base.PeerGroup;
import org.mayday.ra.diameter.base.Peers;
import org.mayday.ra.diameter.base.Server;
import org.mayday.ra.diameter.rx.type.RxProvider;
import org.mayday.ra.diameter.rx.type.RxSession;
import org.mayday.ra.records.TraceLink;
import org.mayday.ra.store.type.Store;
import org.mayday.settings.NodeSettings;

/** The P-CSCF's side of Rx, towards all its PCRFs, on the links' thread. It knows nothing of the SLEE. */
public final class RxClient {
    final RxEvents events;
    final PeerGroup pcrfs;
    final Map<String, AfSession> sessions = new HashMap<>();
    final SessionLedger ledger;
    final IdentityAlarm identityAlarm;
    private final TraceLink traces = new TraceLink();
    private final Peers peers;
    private final Consumer<String> log;

    private volatile boolean accepting = true;

    /** Adds the PCRFs of the settings to the peers. The wait is for one answer. */
    @SuppressWarnings("FutureReturnValueIgnored") // The sweep reports its own failures.
    public RxClient(
            Peers peers,
            NodeSettings settings,
            Duration answerWait,
            Supplier<Optional<Store>> store,
            RxEvents events,
            Alarms alarms,
            Consumer<String> log) {
        this.peers = peers;
        this.events = events;
        this.log = log;
        identityAlarm = new IdentityAlarm(alarms);
        ledger = new SessionLedger("rx-sessions", store, System::currentTimeMillis, this::sendStr);
        Application rx = new Application(AvpType.VENDOR_3GPP, Rx.APPLICATION, answerWait);
        pcrfs = new PeerGroup(peers, rx, settings.rxPeers(), settings.rxRealm(), new Pcrfs(alarms));
        loop().scheduleWithFixedDelay(alarms.guarded("the ending of Rx sessions", this::sweep), 1, 1, TimeUnit.SECONDS);
    }

    public boolean isConnected() {
        return pcrfs.isConnected();
    }

    public PeerGroup pcrfs() {
        return pcrfs;
    }

    /** Empty while no PCRF is connected. */
    public Optional<RxSession> openSession(String key) {
        if (!accepting || !isConnected()) {
            return Optional.empty();
        }
        AfSession session = new AfSession(this, newSessionId(key), key);
        run(() -> {
            sessions.put(session.id(), session);
            session.begin();
            if (!accepting) {
                session.abandonNow();
            }
        });
        return Optional.of(session);
    }

    /** See {@link RxProvider#endSession}. */
    public void endSession(String key) {
        run(() -> ledger.end(key));
    }

    /** Ends all sessions here but not at the PCRF: calls outlive the node, and must keep their bearers. */
    public void abandonSessions() {
        accepting = false;
        run(() -> new ArrayList<>(sessions.values()).forEach(AfSession::abandonNow));
    }

    static String entryOf(String sessionId, Server server) {
        return sessionId + ' ' + server;
    }

    DiameterMessage request(int command, String sessionId) {
        DiameterMessage request = DiameterMessage.sessionRequest(command, Rx.APPLICATION, sessionId, peers.origin());
        request.avps().add(BaseProtocol.AUTH_APPLICATION_ID, Rx.APPLICATION);
        return request;
    }

    void run(Runnable task) {
        if (!peers.run(task)) {
            log.accept("An Rx request came after the resource adaptor had stopped");
        }
    }

    /** The session's messages go into the trace of the call with that key. */
    String newSessionId(String key) {
        String sessionId = peers.newSessionId();
        traces.find().ifPresent(active -> {
            active.begin(key);
            active.alias(key, sessionId);
        });
        return sessionId;
    }

    EventLoop loop() {
        return peers.loop();
    }

    private void sweep() {
        if (isConnected()) {
            ledger.sweep();
        }
    }

    private void sendStr(String key, String entry) {
        String[] fields = entry.split(" ", 2);
        Supplier<DiameterMessage> request = () -> {
            DiameterMessage message = request(BaseProtocol.SESSION_TERMINATION, fields[0]);
            RxRequests.fillStr(message.avps());
            return message;
        };
        pcrfs.send(Server.parse(fields[1]), request, new Delivery.Outcome() {
            @Override
            public void answered(DiameterMessage answer, Server server) {
                ledger.forget(key, entry);
            }

            /** The ledger has it sent again. */
            @Override
            public void failed(String cause) {}
        });
    }

    /** Answers the requests of the PCRFs (TS 29.214 4.4.6). */
    private final class Pcrfs extends PeerAlarms {
        Pcrfs(Alarms alarms) {
            super(
                    "mayday.rx.peerLost",
                    "rx.peers",
                    "PCRF",
                    "emergency calls go on without its identities, location and bearer",
                    alarms,
                    log);
        }

        @Override
        public void serve(DiameterMessage request, Consumer<DiameterMessage> reply) {
            reply.accept(request.answer(peers.origin(), carryOut(request)));
        }

        private int carryOut(DiameterMessage request) {
            boolean reAuth = request.command() == BaseProtocol.RE_AUTH;
            if (!reAuth && request.command() != BaseProtocol.ABORT_SESSION) {
                return BaseProtocol.COMMAND_UNSUPPORTED;
            }
            AfSession session = sessions.get(request.sessionId());
            if (session == null) {
                return BaseProtocol.UNKNOWN_SESSION_ID;
            }
            if (reAuth) {
                session.reAuth(RxReports.reAuth(request.avps()));
            } else {
                session.aborted(RxReports.abort(request.avps()));
            }
            return BaseProtocol.SUCCESS;
        }
    }
}

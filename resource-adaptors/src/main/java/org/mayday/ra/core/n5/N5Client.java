package org.mayday.ra.core.n5;

import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpVersion;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.common.SessionLedger;
import org.mayday.ra.core.CoreHttp;
import org.mayday.ra.diameter.rx.IdentityAlarm;
import org.mayday.ra.diameter.rx.RxEvents;
import org.mayday.ra.diameter.rx.type.RxSession;
import org.mayday.ra.store.type.Store;
import org.mayday.settings.NodeSettings;

/** The P-CSCF's side of N5, on one thread. It knows nothing of the SLEE. */
public final class N5Client implements AutoCloseable {
    static final String SESSIONS = "/npcf-policyauthorization/v1/app-sessions";

    private static final Duration PROBE_INTERVAL = Duration.ofSeconds(5);

    final CoreHttp http;
    final RxEvents events;
    final PcfFinder finder;
    final IdentityAlarm identityAlarm;
    final Duration answerWait;
    final Optional<NotificationServer> listener;
    private final SessionLedger ledger;
    private final Map<String, N5Session> byId = new HashMap<>();

    /** The session that last got each URI. After a restart, Open5GS's PCF gives out the same ones again. */
    private final Map<String, N5Session> byUri = new HashMap<>();

    private volatile boolean accepting = true;

    public N5Client(
            NodeSettings settings,
            Duration answerWait,
            Supplier<Optional<Store>> store,
            RxEvents events,
            Alarms alarms) {
        this.events = events;
        this.answerWait = answerWait;
        identityAlarm = new IdentityAlarm(alarms);
        ledger = new SessionLedger("n5-sessions", store, System::currentTimeMillis, this::delete);
        http = new CoreHttp(settings, HttpVersion.HTTP_2, alarms);
        finder = new PcfFinder(http, settings.core(), alarms);
        try {
            listener = settings.core()
                    .n5Listen()
                    .map(address ->
                            new NotificationServer(http, settings, address, id -> Optional.ofNullable(byId.get(id))));
        } catch (IllegalStateException cannotListen) {
            http.close();
            throw cannotListen;
        }
        http.repeat("the probes of the PCFs", PROBE_INTERVAL, finder::probe);
        http.repeat("the ending of N5 sessions", Duration.ofSeconds(1), ledger::sweep);
    }

    /** Empty while no PCF and no BSF answers. */
    public Optional<RxSession> openSession(String key) {
        if (!accepting || !finder.isAnyUp()) {
            return Optional.empty();
        }
        N5Session session = new N5Session(this, key);
        http.execute(() -> byId.put(session.id(), session));
        return Optional.of(session);
    }

    public void endSession(String key) {
        http.execute(() -> ledger.end(key));
    }

    /** Ends all sessions here but not at the PCF: calls outlive the node, and must keep their bearers. */
    public void abandonSessions() {
        accepting = false;
        http.execute(() -> new ArrayList<>(byId.values()).forEach(N5Session::abandonNow));
    }

    @Override
    public void close() {
        http.close();
    }

    void created(N5Session session, String uri) {
        N5Session earlier = byUri.put(uri, session);
        if (earlier != null && !earlier.equals(session)) {
            earlier.lost();
            ledger.forget(earlier.key, uri);
        }
        ledger.add(session.key, uri);
    }

    /** The PCF no longer has it. */
    void gone(N5Session session, String uri) {
        byUri.remove(uri, session);
        ledger.forget(session.key, uri);
    }

    /** For a session at the PCF that its call does not use. */
    void discard(N5Session session, String uri) {
        byUri.remove(uri);
        ledger.endAlone(session.key, uri);
    }

    void closed(N5Session session, Optional<String> uri) {
        byId.remove(session.id());
        uri.ifPresent(held -> byUri.remove(held, session));
    }

    private void delete(String key, String uri) {
        N5Session user = byUri.get(uri);
        if (user != null && !user.key.equals(key)) {
            ledger.forget(key, uri);
            return;
        }
        http.send(HttpMethod.POST, uri + "/delete", null, answerWait, reply -> {
            if (!reply.isServerFailure()) {
                ledger.forget(key, uri);
            }
        });
    }
}

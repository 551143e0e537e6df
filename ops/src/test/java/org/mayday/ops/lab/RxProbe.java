package org.mayday.ops.lab;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.mayday.ims.sip.Syntax;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.ra.diameter.base.PeerSettings;
import org.mayday.ra.diameter.base.Peers;
import org.mayday.ra.diameter.rx.RxClient;
import org.mayday.ra.diameter.rx.RxEvents;
import org.mayday.ra.diameter.rx.type.AaAnswer;
import org.mayday.ra.diameter.rx.type.AaRequest;
import org.mayday.ra.diameter.rx.type.RxSession;
import org.mayday.ra.store.type.Store;
import org.mayday.settings.DiameterPeer;
import org.mayday.settings.NodeSettings;

/** An Rx client with short timers, and all that it reports. */
final class RxProbe implements RxEvents, Alarms, AutoCloseable {
    final RxClient client;
    private final Peers links;
    private final Store store = new VolatileStore();
    final Set<RxSession> ended = ConcurrentHashMap.newKeySet();
    final Map<String, String> alarms = new ConcurrentHashMap<>();
    final AtomicInteger raisings = new AtomicInteger();
    final Queue<Object> events = new LinkedBlockingQueue<>();

    RxProbe(Duration watchdog, Duration answerWait, Duration reconnect, DiameterPeer... peers) {
        NodeSettings settings = NodeSettings.of(
                Map.of("rx.peers", Stream.of(peers).map(DiameterPeer::toString).collect(Collectors.joining(" "))));
        links = new Peers(
                new PeerSettings(new Origin("mayday.lab.example", LabPcrf.REALM), watchdog, reconnect, settings));
        client = new RxClient(links, settings, answerWait, () -> Optional.of(store), this, this, line -> {});
        links.start();
    }

    static ConditionFactory soon() {
        return await().pollInterval(Duration.ofMillis(5)).atMost(Duration.ofSeconds(30));
    }

    RxSession open() {
        return soon().until(() -> client.openSession(Syntax.uniqueToken()), Optional::isPresent)
                .orElseThrow();
    }

    <T> T next(Class<T> type) {
        return type.cast(soon().until(events::poll, Objects::nonNull));
    }

    AaAnswer ask(RxSession session, AaRequest.Builder request) {
        session.authorize(request.build());
        return next(AaAnswer.class);
    }

    @Override
    public void fire(RxSession session, Object event) {
        events.add(event);
    }

    @Override
    public void ended(RxSession session) {
        ended.add(session);
    }

    @Override
    public void raise(String type, String instance, String cause, String effect, String action) {
        alarms.putIfAbsent(type, cause);
        raisings.incrementAndGet();
    }

    @Override
    public void raiseTransient(String type, String instance, String cause, String effect, String action) {
        raise(type, instance, cause, effect, action);
    }

    @Override
    public void internalFault(String where, Throwable cause) {
        throw new AssertionError(where, cause);
    }

    @Override
    public void peerIs(String peer, boolean up) {}

    @Override
    public void clear(String type, String instance) {
        alarms.remove(type);
    }

    @Override
    public void close() {
        links.close();
    }
}

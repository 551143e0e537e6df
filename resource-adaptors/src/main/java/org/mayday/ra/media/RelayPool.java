package org.mayday.ra.media;

import io.vertx.core.json.JsonObject;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.common.Finding;
import org.mayday.ra.media.type.MediaParty;
import org.mayday.ra.media.type.MediaSession;
import org.mayday.ra.media.type.RelayedSdp;
import org.mayday.settings.MediaSettings;

/** The relays, which take new sessions in turn. It knows nothing of the SLEE, and any thread may call. Only {@link #diagnose} waits. */
@SuppressWarnings("FutureReturnValueIgnored") // The repeated tasks report their own failures.
final class RelayPool implements AutoCloseable {
    private static final int PING_MILLIS = 1000;
    private static final int DELETE_MILLIS = 6000;

    private final List<Rtpengine> relays = new ArrayList<>();
    private final AtomicInteger turn = new AtomicInteger();

    /** The ids of the sessions for which a relay is being sought, until they are deleted. */
    private final Set<String> unplaced = new HashSet<>();

    private final NgSocket socket;
    private final CallWatcher watcher;
    private final Alarms alarms;

    RelayPool(MediaSettings settings, Duration oneWayAfter, Alarms alarms) {
        this.alarms = alarms;
        socket = new NgSocket(alarms);
        watcher = new CallWatcher(socket.loop(), oneWayAfter, alarms);
        settings.relays().forEach(address -> relays.add(new Rtpengine(address, socket, settings.waitMillis(), alarms)));
        Runnable pings = () -> relays.forEach(relay -> relay.send(NgCommands.ping(), reply -> {}));
        socket.loop()
                .scheduleWithFixedDelay(
                        alarms.guarded("the pings of the relays", pings), 0, PING_MILLIS, TimeUnit.MILLISECONDS);
    }

    void offer(MediaSession session, MediaParty from, String sdp, Consumer<RelayedSdp> consumer) {
        JsonObject command = NgCommands.offer(session, from, sdp);
        if (session.relay().isEmpty()) {
            run(() -> {
                unplaced.add(session.id());
                seek(session, command, new ArrayDeque<>(inOrder()), consumer);
            });
        } else {
            rewrite(session, command, consumer);
        }
    }

    void answer(MediaSession session, MediaParty from, String sdp, Consumer<RelayedSdp> consumer) {
        rewrite(session, NgCommands.answer(session, from, sdp), consumer);
    }

    MediaSession place(MediaSession session) {
        return session.at(inOrder().get(0).name());
    }

    void watch(MediaSession session, String callId, Consumer<AudioReport> reports) {
        holderOf(session).ifPresent(relay -> run(() -> watcher.begin(relay, session, callId, reports)));
    }

    void delete(MediaSession session) {
        run(() -> {
            Optional<Rtpengine> holder = holderOf(session);
            if (holder.isPresent()) {
                watcher.end(session, () -> deleteAt(holder.get(), session));
            } else if (session.relay().isEmpty() && !unplaced.remove(session.id())) {
                // Its offer was taken, but the caller has not heard where.
                relays.forEach(relay -> deleteAt(relay, session));
            }
        });
    }

    /** Waits for each relay, at most twice its {@code media.waitMillis}. */
    List<Finding> diagnose() {
        List<Finding> findings = new ArrayList<>();
        for (Rtpengine relay : relays) {
            CompletableFuture<Optional<Finding>> result = new CompletableFuture<>();
            run(() -> CodecCheck.run(relay, result::complete));
            result.join().ifPresent(findings::add);
        }
        return findings;
    }

    @Override
    public void close() {
        socket.close();
    }

    private void seek(MediaSession session, JsonObject offer, Deque<Rtpengine> left, Consumer<RelayedSdp> consumer) {
        Rtpengine relay = left.remove();
        relay.rewrite(session, offer, result -> {
            boolean wanted = unplaced.contains(session.id());
            boolean taken = result.sdp().isPresent();
            if (!wanted || !taken) {
                // A relay that was only slow has made the session all the same.
                deleteAt(relay, session);
            }
            if (wanted && !taken && !left.isEmpty()) {
                seek(session, offer, left, consumer);
            } else {
                unplaced.remove(session.id());
                consumer.accept(wanted ? result : RelayedSdp.failed(session, "the session was deleted meanwhile"));
            }
        });
    }

    private void rewrite(MediaSession session, JsonObject command, Consumer<RelayedSdp> consumer) {
        Optional<Rtpengine> holder = holderOf(session);
        if (holder.isPresent()) {
            run(() -> holder.get().rewrite(session, command, consumer));
        } else {
            consumer.accept(RelayedSdp.failed(session, "the call's relay is not among media.relays"));
        }
    }

    private static void deleteAt(Rtpengine relay, MediaSession session) {
        relay.sendPatiently(NgCommands.delete(session), DELETE_MILLIS);
    }

    /** Those that are down come last. */
    private List<Rtpengine> inOrder() {
        List<Rtpengine> up = new ArrayList<>();
        List<Rtpengine> down = new ArrayList<>();
        relays.forEach(relay -> (relay.isDown() ? down : up).add(relay));
        Collections.rotate(up, -turn.getAndIncrement());
        up.addAll(down);
        return up;
    }

    private Optional<Rtpengine> holderOf(MediaSession session) {
        return relays.stream()
                .filter(relay -> relay.name().equals(session.relay()))
                .findFirst();
    }

    private void run(Runnable task) {
        socket.loop().execute(alarms.guarded("the media adaptor", task));
    }
}

package org.mayday.ra.media;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.mayday.ra.media.type.MediaParty.HANDSET;
import static org.mayday.ra.media.type.MediaParty.PSAP;
import static org.mayday.ra.media.type.MediaSession.Family.IP4;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.mayday.ra.common.Finding;
import org.mayday.ra.common.RaisedAlarms;
import org.mayday.ra.media.type.MediaSession;
import org.mayday.ra.media.type.RelayedSdp;
import org.mayday.settings.MediaSettings;
import org.mayday.settings.NodeSettings;

/** The pool against relays that answer as each test tells them to. */
class RelayPoolTest {
    private static final JsonObject REWRITTEN = JsonObject.of("result", "ok", "sdp", "v=0 rewritten");

    private final RaisedAlarms alarms = new RaisedAlarms();
    private final MediaSession session = MediaSession.between(IP4, IP4);
    private final FakeRelay first = new FakeRelay();
    private final FakeRelay second = new FakeRelay();
    private final RelayPool pool = poolOf(first, second);

    RelayPoolTest() throws IOException {}

    private RelayPool poolOf(FakeRelay one, FakeRelay other) {
        MediaSettings settings = NodeSettings.of(Map.of("media.relays", one + " " + other, "media.waitMillis", "900"))
                .media();
        return new RelayPool(settings, Duration.ofMillis(50), alarms);
    }

    @AfterEach
    void close() {
        pool.close();
        first.socket.close();
        second.socket.close();
    }

    private CompletableFuture<RelayedSdp> offer(MediaSession of) {
        CompletableFuture<RelayedSdp> result = new CompletableFuture<>();
        pool.offer(of, HANDSET, "v=0", result::complete);
        return result;
    }

    @Test
    void aLostCommandIsRepeatedUnderItsCookie() throws Exception {
        CompletableFuture<RelayedSdp> result = offer(session);
        Command lost = first.take("offer");
        Command repeated = first.take("offer");
        assertThat(repeated.cookie()).isEqualTo(lost.cookie());
        first.reply(repeated, REWRITTEN);
        assertThat(result.get().sdp()).contains("v=0 rewritten");
    }

    @Test
    void aRefusalRaisesAnAlarmAndTheSessionStaysWithTheNextRelay() throws Exception {
        CompletableFuture<RelayedSdp> result = offer(session);
        first.reply(first.take("offer"), JsonObject.of("result", "error", "error-reason", "Ran out of ports"));
        second.reply(second.take("offer"), REWRITTEN);
        MediaSession placed =
                MediaSession.parse(result.get().session().toString()).orElseThrow();
        assertThat(alarms.raised).contains("media.refused " + first);
        try (RelayPool restarted = poolOf(second, first)) {
            restarted.answer(placed, PSAP, "v=0", unused -> {});
            assertThat(second.take("answer").content().getString("call-id")).isEqualTo(session.id());
            restarted.delete(placed);
            assertThat(second.take("delete").content().getLong("delete-delay")).isZero();
        }
    }

    @Test
    void aSilentRelayIsToldToDeleteAndComesLastUntilItAnswers() throws Exception {
        first.answersPings = false;
        CompletableFuture<RelayedSdp> result = offer(session);
        second.reply(second.take("offer"), REWRITTEN);
        String holder = result.get().session().relay();
        assertThat(first.take("delete").content().getString("call-id")).isEqualTo(session.id());
        await().until(() -> alarms.raised.contains("media.relay-down " + first));
        assertThat(List.of(pool.place(session).relay(), pool.place(session).relay()))
                .containsOnly(holder);
        first.answersPings = true;
        await().until(() -> !alarms.raised.contains("media.relay-down " + first));
        assertThat(pool.place(session).relay()).isNotEqualTo(pool.place(session).relay());
    }

    @Test
    void aSessionThatIsDeletedUnderItsOfferDoesNotStay() throws Exception {
        CompletableFuture<RelayedSdp> result = offer(session);
        Command open = first.take("offer");
        pool.delete(session);
        pool.answer(
                session.at("elsewhere"),
                PSAP,
                "v=0",
                none -> assertThat(none.problem()).contains("media.relays"));
        first.take("offer");
        first.reply(open, REWRITTEN);
        assertThat(first.take("delete").content().getString("call-id")).isEqualTo(session.id());
        assertThat(result.get().sdp()).isEmpty();
    }

    @Test
    void oneWayAudioRaisesAnAlarmExceptOnHold() throws Exception {
        MediaSession placed = pool.place(session);
        List<AudioReport> reports = new CopyOnWriteArrayList<>();
        pool.watch(placed, "call-1", reports::add);
        first.reply(first.take("query"), traffic(250, 0, "send", "recv"));
        await().until(() -> alarms.raised.contains("media.one-way call-1"));
        first.reply(first.take("query"), traffic(250, 0, "send"));
        await().until(() -> !alarms.raised.contains("media.one-way call-1"));
        Command open = first.take("query");
        pool.delete(placed);
        first.reply(open, traffic(500, 10, "send", "recv"));
        first.reply(first.take("query"), traffic(750, 20, "send", "recv"));
        first.take("delete");
        await().until(() -> reports.get(reports.size() - 1).fromHandset.packets == 750);
        assertThat(reports.get(0).fromPsap.codec).isEqualTo("PCMA/8000");
    }

    @Test
    void aRelayThatAnswersAnAmrOfferWithPcmaLacksItsEncoder() throws Exception {
        CompletableFuture<List<Finding>> findings = CompletableFuture.supplyAsync(pool::diagnose);
        for (FakeRelay relay : List.of(first, second)) {
            relay.reply(relay.take("offer"), REWRITTEN);
            relay.reply(
                    relay.take("answer"),
                    JsonObject.of("result", "ok", "sdp", relay == first ? "v=0 PCMA/8000" : "v=0 AMR-WB/16000"));
            relay.take("delete");
        }
        assertThat(findings.get())
                .map(finding -> finding.action)
                .containsExactly("install libavcodec-extra59 on its host, and start rtpengine again", "");
    }

    private static JsonObject traffic(int fromHandset, int fromPsap, Object... flags) {
        JsonObject tags = JsonObject.of("handset", party(fromHandset, flags), "psap", party(fromPsap, flags));
        return JsonObject.of("result", "ok", "tags", tags);
    }

    private static JsonObject party(int packets, Object... flags) {
        JsonArray streams = JsonArray.of(JsonObject.of("stats", JsonObject.of("packets", packets)));
        JsonObject audio =
                JsonObject.of("type", "audio", "codec", "PCMA/8000", "streams", streams, "flags", JsonArray.of(flags));
        return JsonObject.of("medias", JsonArray.of(audio));
    }

    private record Command(String cookie, JsonObject content, SocketAddress sender) {}

    private static final class FakeRelay {
        final DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress());
        final BlockingQueue<Command> commands = new LinkedBlockingQueue<>();
        final Set<String> answered = ConcurrentHashMap.newKeySet();
        volatile boolean answersPings = true;

        FakeRelay() throws IOException {
            new Thread(this::read).start();
        }

        private void read() {
            try {
                while (true) {
                    DatagramPacket packet = new DatagramPacket(new byte[2000], 2000);
                    socket.receive(packet);
                    String cookie = new String(packet.getData(), ISO_8859_1).split(" ")[0];
                    JsonObject content = Bencode.decode(packet.getData(), cookie.length() + 1);
                    Command command = new Command(cookie, content, packet.getSocketAddress());
                    if (content.getString("command").equals("ping") && answersPings) {
                        reply(command, JsonObject.of("result", "pong"));
                    }
                    commands.add(command);
                }
            } catch (IOException closed) {
                // The test is over.
            }
        }

        /** The next such command that has not been answered. */
        Command take(String name) throws InterruptedException {
            Command next;
            do {
                next = Objects.requireNonNull(commands.poll(20, TimeUnit.SECONDS), name);
            } while (!next.content().getString("command").equals(name) || answered.contains(next.cookie()));
            return next;
        }

        void reply(Command command, JsonObject content) throws IOException {
            answered.add(command.cookie());
            byte[] octets =
                    (command.cookie() + " " + new String(Bencode.encode(content), ISO_8859_1)).getBytes(ISO_8859_1);
            socket.send(new DatagramPacket(octets, octets.length, command.sender()));
        }

        @Override
        public String toString() {
            return "127.0.0.1:" + socket.getLocalPort();
        }
    }
}

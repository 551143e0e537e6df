package org.mayday.ra.media;

import io.vertx.core.json.JsonObject;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.mayday.ims.IpLiteral;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.media.type.MediaSession;
import org.mayday.ra.media.type.RelayedSdp;

/** One relay of {@code media.relays}: its health, and its alarms. Commands are sent on the socket's thread. */
final class Rtpengine {
    private static final String DOWN = "media.relay-down";
    private static final String REFUSED = "media.refused";

    /** One lost command is not an outage. */
    private static final int MISSES_UNTIL_DOWN = 2;

    private final InetSocketAddress address;
    private final NgSocket socket;
    private final int waitMillis;
    private final Alarms alarms;
    private volatile int misses;

    Rtpengine(InetSocketAddress address, NgSocket socket, int waitMillis, Alarms alarms) {
        this.address = address;
        this.socket = socket;
        this.waitMillis = waitMillis;
        this.alarms = alarms;
    }

    /** The same on every node, whatever the order of its list. */
    String name() {
        return UUID.nameUUIDFromBytes(toString().getBytes(StandardCharsets.UTF_8))
                .toString()
                .substring(0, 8);
    }

    boolean isDown() {
        return misses >= MISSES_UNTIL_DOWN;
    }

    void send(JsonObject command, Consumer<NgReply> consumer) {
        socket.send(address, command, waitMillis, reply -> {
            noteHealth(reply);
            consumer.accept(reply);
        });
    }

    /** For a command that nothing waits for. */
    void sendPatiently(JsonObject command, int patienceMillis) {
        socket.send(address, command, patienceMillis, reply -> {});
    }

    /** Sends an offer or an answer. */
    void rewrite(MediaSession session, JsonObject command, Consumer<RelayedSdp> consumer) {
        send(command, reply -> {
            Optional<String> sdp = reply.sdp();
            if (sdp.isPresent()) {
                consumer.accept(RelayedSdp.rewritten(session.at(name()), sdp.get()));
                return;
            }
            String problem = "the relay " + this + " " + (reply.isSuccess() ? "gave no SDP" : reply.problem);
            if (reply.answered) {
                alarms.raiseTransient(
                        REFUSED,
                        toString(),
                        problem,
                        "the call went to the next relay, or on without one, and may have had no sound",
                        "read rtpengine's log, and check that its port range is not used up");
            }
            consumer.accept(RelayedSdp.failed(session, problem));
        });
    }

    private void noteHealth(NgReply reply) {
        misses = reply.answered ? 0 : Math.min(misses + 1, MISSES_UNTIL_DOWN);
        if (reply.answered) {
            alarms.peerIs(toString(), true);
            alarms.clear(DOWN, toString());
        } else if (isDown()) {
            alarms.peerIs(toString(), false);
            alarms.raise(
                    DOWN,
                    toString(),
                    "the relay " + this + " " + reply.problem,
                    "calls try it last; without any relay, a caller behind a NAT or with other codecs has no sound",
                    "check that rtpengine runs, and that its listen-ng is this address of media.relays");
        }
    }

    @Override
    public String toString() {
        return IpLiteral.withPort(address);
    }
}

package org.mayday.ra.notify.check;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.datagram.DatagramSocket;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import org.mayday.ims.sdp.SdpMedia;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.SipResponse;

/** The audio of a check: it sends a tone, and counts the RTP packets that come back. */
final class SoundTest {
    private static final int PACKET_MILLIS = 20;
    private static final int SAMPLES = 160;
    private static final int RTP_HEADER = 12;
    private static final int RTP_VERSION = 0x80;
    private static final int MOST_PACKETS = 150;
    private static final int ENOUGH_PACKETS = 25;

    /** A quarter of a wave of 1 kHz, and its mirror: loud in both laws of G.711. */
    private static final byte[] WAVE = {0x1E, 0x0B, 0x0B, 0x1E, (byte) 0x9E, (byte) 0x8B, (byte) 0x8B, (byte) 0x9E};

    private final Vertx vertx;
    private final DatagramSocket socket;
    private final int source = ThreadLocalRandom.current().nextInt();
    private int sent;
    private int received;

    SoundTest(Vertx vertx, DatagramSocket socket) {
        this.vertx = vertx;
        this.socket = socket;
        socket.handler(packet -> received += isAudio(packet.data()) ? 1 : 0);
    }

    /** With {@code loopback} it asks for the sound back as RFC 6881 15 and RFC 6849 say. */
    byte[] offer(InetAddress address, boolean loopback) {
        String connection = (address instanceof Inet6Address ? "IN IP6 " : "IN IP4 ") + address.getHostAddress();
        String sdp = "v=0\r\no=- 1 1 " + connection + "\r\ns=-\r\nc=" + connection + "\r\nt=0 0\r\n"
                + "m=audio " + socket.localAddress().port()
                + " RTP/AVP 0 8\r\na=rtpmap:0 PCMU/8000\r\na=rtpmap:8 PCMA/8000\r\n"
                + (loopback ? "a=loopback:rtp-media-loopback\r\na=loopback-source\r\n" : "");
        return sdp.getBytes(StandardCharsets.US_ASCII);
    }

    /** Fails unless half a second of audio comes within three. */
    Future<Void> run(SipResponse answer) {
        SdpMedia audio = BodyPart.sdpOf(answer).flatMap(SdpMedia::audioOf).orElse(null);
        Optional<InetAddress> address = audio == null ? Optional.empty() : audio.address();
        if (audio == null || !address.isPresent() || audio.formats().isEmpty()) {
            return Future.failedFuture("the answer has no audio");
        }
        int payloadType = audio.formats().get(0).payloadType;
        Promise<Void> outcome = Promise.promise();
        received = 0;
        vertx.setPeriodic(PACKET_MILLIS, timer -> {
            if (received >= ENOUGH_PACKETS) {
                outcome.complete();
            } else if (sent == MOST_PACKETS) {
                outcome.fail("no sound came back: " + received + " packets for " + sent);
            } else {
                socket.send(nextPacket(payloadType), audio.port, address.get().getHostAddress());
                return;
            }
            vertx.cancelTimer(timer);
        });
        return outcome.future();
    }

    /** RFC 3550 5.1. */
    private Buffer nextPacket(int payloadType) {
        sent++;
        Buffer packet = Buffer.buffer()
                .appendByte((byte) RTP_VERSION)
                .appendByte((byte) payloadType)
                .appendShort((short) sent)
                .appendInt(sent * SAMPLES)
                .appendInt(source);
        while (packet.length() < RTP_HEADER + SAMPLES) {
            packet.appendBytes(WAVE);
        }
        return packet;
    }

    /** G.711 that is not silence, which a relay or a phone sends when it has nothing else. */
    private static boolean isAudio(Buffer packet) {
        if (packet.length() <= RTP_HEADER || (packet.getByte(0) & 0xC0) != RTP_VERSION) {
            return false;
        }
        int payloadType = packet.getByte(1) & 0x7F;
        // The three bits after the sign are a sample's order of magnitude, inverted as each law has it.
        int silent = payloadType == 0 ? 0x70 : 0x50;
        return (payloadType == 0 || payloadType == 8)
                && IntStream.range(RTP_HEADER, packet.length())
                        .anyMatch(at -> ((packet.getByte(at) ^ silent) & 0x60) != 0);
    }

    void close() {
        socket.close();
    }
}

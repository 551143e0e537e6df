package org.mayday.ops.lab.media;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sdp.SdpMedia;

/** One end of a call's audio: it plays a sound over and over in packets of 20 ms, and listens on the same port. */
public final class Voice implements AutoCloseable {
    private static final int PACKET_MILLIS = 20;
    private static final int PACKET_SAMPLES = Sound.RATE * PACKET_MILLIS / 1000;

    private final RtpPort port;
    private final Reception reception = new Reception();
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private final int source = ThreadLocalRandom.current().nextInt();
    private final AtomicLong sent = new AtomicLong();
    private Optional<G711> codec = Optional.empty();
    private int packets;
    private @Nullable Future<?> playing;

    public Voice(InetAddress address) {
        port = new RtpPort(address);
        port.listen((packet, sender) -> reception.add(packet));
    }

    /** Its offer or answer. */
    public String describe(G711... laws) {
        return G711.describe(port.address(), laws);
    }

    /** Begins to send where the other end's description says; false if that names no G.711 or no address. */
    public synchronized boolean play(Sound sound, String remoteSdp) {
        Optional<InetSocketAddress> remote = SdpMedia.audioOf(remoteSdp)
                .flatMap(audio -> audio.address().map(address -> new InetSocketAddress(address, audio.port)));
        codec = G711.firstIn(remoteSdp).filter(any -> remote.isPresent());
        if (playing != null) {
            playing.cancel(false);
        }
        codec.ifPresent(law -> {
            byte[] coded = law.encode(sound);
            playing = clock.scheduleAtFixedRate(
                    () -> sendNext(law, coded, remote.get()), 0, PACKET_MILLIS, TimeUnit.MILLISECONDS);
        });
        return codec.isPresent();
    }

    private void sendNext(G711 law, byte[] coded, InetSocketAddress remote) {
        long position = (long) packets * PACKET_SAMPLES;
        byte[] payload = new byte[PACKET_SAMPLES];
        for (int i = 0; i < payload.length; i++) {
            payload[i] = coded[(int) ((position + i) % coded.length)];
        }
        RtpPacket packet = new RtpPacket(law.payloadType, ++packets, (int) position, source, ByteBuffer.wrap(payload));
        sent.addAndGet(port.send(packet, remote) ? 1 : 0);
    }

    public boolean hasHeard() {
        return reception.hasHeard();
    }

    public VoiceReport report() {
        return new VoiceReport(
                codec, sent.get(), reception.received(), reception.lost(), hasHeard(), reception.sound());
    }

    @Override
    public void close() {
        clock.shutdownNow();
        port.close();
    }
}

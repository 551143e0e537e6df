package org.mayday.ops.lab.media;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** The audio that has come, and the packets that have not (RFC 3550 6.4.1). */
final class Reception {
    /** A loud click is not a voice. */
    private static final Duration ENOUGH = Duration.ofMillis(60);

    /** By source, since a relay may begin a new stream in the middle of a call. */
    private final Map<Integer, Sequence> sequences = new HashMap<>();

    private final ByteArrayOutputStream pcm = new ByteArrayOutputStream();
    private Duration audible = Duration.ZERO;

    synchronized void add(RtpPacket packet) {
        sequences
                .computeIfAbsent(packet.source(), first -> new Sequence(packet.sequence()))
                .add(packet.sequence());
        G711.ofPayloadType(packet.payloadType()).ifPresent(law -> {
            Sound sound = law.decode(packet.content());
            audible = audible.plus(sound.isAudible() ? sound.length() : Duration.ZERO);
            if (pcm.size() < Sound.mostSamples() * Short.BYTES) {
                pcm.writeBytes(sound.pcm());
            }
        });
    }

    synchronized boolean hasHeard() {
        return audible.compareTo(ENOUGH) >= 0;
    }

    synchronized long received() {
        return sequences.values().stream().mapToLong(sequence -> sequence.count).sum();
    }

    synchronized long lost() {
        return sequences.values().stream()
                .mapToLong(sequence -> Math.max(sequence.highest - sequence.lowest + 1 - sequence.count, 0))
                .sum();
    }

    /** In the order of arrival. */
    synchronized Sound sound() {
        return Sound.ofPcm(pcm.toByteArray());
    }

    private static final class Sequence {
        long lowest;
        long highest;
        long count;

        Sequence(int first) {
            lowest = first;
            highest = first;
        }

        void add(int number) {
            long extended = highest + (short) (number - highest);
            lowest = Math.min(lowest, extended);
            highest = Math.max(highest, extended);
            count++;
        }
    }
}

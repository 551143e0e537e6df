package org.mayday.ra.records.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MessageRingTest {
    private static final InetSocketAddress V4 = new InetSocketAddress("192.0.2.1", 5060);
    private static final InetSocketAddress V6 = new InetSocketAddress("2001:db8::1", 65_535);
    private static final int CAPACITY = 512 << 10;

    /** The messages of one call, and where they begin and end in the ring. */
    private static final class Call {
        final List<TracedMessage> messages = new ArrayList<>();
        long first;
        long last = MessageRing.NONE;
    }

    private static TracedMessage any(Random random) {
        byte[] octets = new byte[random.nextInt(20) == 0 ? random.nextInt(65_536) : random.nextInt(1500)];
        random.nextBytes(octets);
        TracedMessage.Protocol[] protocols = TracedMessage.Protocol.values();
        return new TracedMessage(
                random.nextLong(),
                protocols[random.nextInt(protocols.length)],
                random.nextBoolean() ? V4 : V6,
                random.nextBoolean() ? V4 : V6,
                random.nextBoolean(),
                octets);
    }

    private static List<Object> fields(TracedMessage message) {
        return List.of(
                message.millis,
                message.protocol,
                message.local,
                message.remote,
                message.sent,
                ByteBuffer.wrap(message.octets));
    }

    @Test
    void interleavedCallsReadBackWholeUntilTheyAreWrittenOver() {
        Random random = new Random(20);
        MessageRing ring = new MessageRing(CAPACITY);
        Call[] calls = new Call[8];
        int writtenOver = 0;
        for (int round = 0; round < 5000; round++) {
            int slot = random.nextInt(calls.length);
            if (calls[slot] == null || !ring.holds(calls[slot].first)) {
                writtenOver += calls[slot] == null ? 0 : 1;
                calls[slot] = new Call();
                calls[slot].first = ring.end();
            }
            Call call = calls[slot];
            assertThat(ring.readBack(call.last).stream()
                            .map(MessageRingTest::fields)
                            .toList())
                    .isEqualTo(
                            call.messages.stream().map(MessageRingTest::fields).toList());

            TracedMessage message = any(random);
            call.messages.add(message);
            call.last = ring.append(message, call.last);
        }
        assertThat(writtenOver).isGreaterThan(100);
    }
}

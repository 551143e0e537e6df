package org.mayday.ra.sip.transport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.Listener;
import org.mayday.ims.sip.MalformedSipException;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipParser;
import org.mayday.ims.sip.Transport;

class SipFramerTest {
    private static String message(int sequence, String body) {
        return "MESSAGE sip:a@b SIP/2.0\r\nVia: SIP/2.0/TCP c\r\nFrom: <sip:c>\r\nTo: <sip:b>\r\nCall-ID: 1\r\nCSeq: "
                + sequence + " MESSAGE\r\nContent-Length: " + body.length() + "\r\n\r\n" + body;
    }

    @Property(seed = "8", tries = 300)
    void howeverAStreamIsCutEveryMessageInItIsServed(
            @ForAll @Size(min = 1, max = 20) List<@IntRange(min = 1, max = 200) Integer> cuts) {
        Framed framed = new Framed();
        String stream = message(1, "\r\n\r\nbody") + "\r\n" + message(2, "") + "\r\n\r\n" + message(3, "x");
        for (int at = 0, i = 0; at < stream.length(); i++) {
            int end = Math.min(at + cuts.get(i % cuts.size()), stream.length());
            framed.write(stream.substring(at, end));
            at = end;
        }
        assertThat(framed.served).containsExactly("1:\r\n\r\nbody", "2:", "3:x");
        assertThat(framed.channel.outboundMessages())
                .singleElement()
                .extracting(pong -> ((ByteBuf) pong).toString(UTF_8))
                .isEqualTo("\r\n");
    }

    @Test
    void aBodyPastTheLimitIsRefusedBeforeItComesAndThenSkipped() {
        Framed framed = new Framed();
        String large = message(1, "x".repeat(SipParser.LIMIT));
        framed.write(large.substring(0, 200));
        assertThat(framed.served).containsExactly("513");
        framed.write(large.substring(200) + message(2, ""));
        assertThat(framed.served).containsExactly("513", "2:");
    }

    @Test
    void headersThatNeverEndCloseTheConnection() {
        Framed framed = new Framed();
        framed.write(message(1, "").stripTrailing() + "\r\nX: " + "x".repeat(SipParser.LIMIT));
        assertThat(framed.served).containsExactly("513");
        assertThat(framed.channel.isOpen()).isFalse();
    }

    @Test
    void halfAMessageIsGivenUpButAnIdleConnectionStays() {
        Framed framed = new Framed();
        String whole = message(1, "body");
        framed.write(whole.substring(0, 20));
        framed.write(whole.substring(20));
        framed.channel.advanceTimeBy(1, TimeUnit.HOURS);
        framed.channel.runPendingTasks();
        assertThat(framed.channel.isOpen()).isTrue();

        assertThat(framed.held).isZero();
        framed.write(whole.substring(0, whole.length() - 1));
        assertThat(framed.held).isGreaterThanOrEqualTo(whole.length() - 1);
        framed.channel.advanceTimeBy(32, TimeUnit.SECONDS);
        framed.channel.runPendingTasks();
        assertThat(framed.channel.isOpen()).isFalse();
    }

    private static final class Framed implements Receiver, SipFramer.Meter {
        int held;
        private static final InetSocketAddress ANY = new InetSocketAddress(InetAddress.getLoopbackAddress(), 1);

        final List<String> served = new ArrayList<>();
        final EmbeddedChannel channel = new EmbeddedChannel(new SipFramer(
                new Flow(Transport.TCP, new Listener(Role.PCSCF, ANY, HostPort.of(ANY)), ANY), this, this));

        @Override
        public void read(SipMessage<?> message) {}

        @Override
        public void holds(int octets) {
            held = octets;
        }

        void write(String text) {
            channel.writeInbound(Unpooled.copiedBuffer(text, UTF_8));
        }

        @Override
        public void received(SipMessage<?> message, Flow flow) {
            served.add(message.sequenceNumber() + ":" + new String(message.body(), UTF_8));
        }

        @Override
        public void failed(Throwable cause) {
            throw new AssertionError(cause);
        }

        @Override
        public void malformed(MalformedSipException fault, Flow flow) {
            served.add(fault.refusal()
                    .map(refusal -> Integer.toString(refusal.status()))
                    .orElse("unreadable"));
        }
    }
}

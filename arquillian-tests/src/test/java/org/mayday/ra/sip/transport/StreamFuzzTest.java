package org.mayday.ra.sip.transport;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.Listener;
import org.mayday.ims.sip.MalformedSipException;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.Transport;
import org.mayday.tests.fuzz.Corpus;
import org.mayday.tests.fuzz.Mutator;

/** What the sockets read before the SIP parser does. */
class StreamFuzzTest {
    private static final InetSocketAddress PEER = new InetSocketAddress(InetAddress.getLoopbackAddress(), 5060);

    @Provide
    Arbitrary<String> streams() {
        return Mutator.of(Corpus.invite() + "\r\n\r\n" + Corpus.invite());
    }

    @Property(seed = "10")
    void aStreamGivesTheSameHoweverItIsCut(@ForAll("streams") String stream, @ForAll Random random) {
        assertThat(framed(stream, () -> 1 + random.nextInt(600))).isEqualTo(framed(stream, stream::length));
    }

    private static List<String> framed(String stream, Supplier<Integer> pieces) {
        Heard heard = new Heard();
        Flow flow = new Flow(Transport.TCP, new Listener(Role.PCSCF, PEER, HostPort.of(PEER)), PEER);
        EmbeddedChannel channel = new EmbeddedChannel(new SipFramer(flow, heard, heard));
        for (int at = 0; at < stream.length() && channel.isOpen(); ) {
            int end = Math.min(stream.length(), at + pieces.get());
            channel.writeInbound(Unpooled.wrappedBuffer(Mutator.octets(stream.substring(at, end))));
            at = end;
        }
        assertThat(channel.isOpen() || heard.faults > 0)
                .as("only a fault that was reported closes it")
                .isTrue();
        channel.finishAndReleaseAll();
        return heard.all;
    }

    @Provide
    Arbitrary<String> datagrams() {
        return Mutator.of("\0\1\0\0\041\022\244\102transaction1");
    }

    @Property(seed = "11")
    void aStunRequestIsAnsweredInItsOwnTransaction(@ForAll("datagrams") String datagram) {
        byte[] octets = Mutator.octets(datagram);
        if (Stun.isBindingRequest(octets, octets.length)) {
            assertThat(new String(Stun.bindingResponse(octets, PEER), ISO_8859_1))
                    .hasSize(32)
                    .contains(datagram.substring(4, 20));
        }
    }

    private static final class Heard implements Receiver, SipFramer.Meter {
        final List<String> all = new ArrayList<>();
        int faults;

        @Override
        public void received(SipMessage<?> message, Flow flow) {
            all.add(new String(message.toBytes(), ISO_8859_1));
        }

        @Override
        public void failed(Throwable cause) {
            throw new AssertionError(cause);
        }

        @Override
        public void malformed(MalformedSipException fault, Flow flow) {
            faults++;
            all.add(fault.getMessage());
        }

        @Override
        public void read(SipMessage<?> message) {}

        @Override
        public void holds(int octets) {}
    }
}

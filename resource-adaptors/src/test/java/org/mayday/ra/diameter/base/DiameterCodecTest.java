package org.mayday.ra.diameter.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiameterCodecTest {
    private static final Origin ORIGIN = new Origin("a.example", "example");

    @Property(seed = "14", tries = 50)
    void messagesComeOutWholeHoweverTheStreamIsCut(@ForAll @IntRange(min = 1, max = 120) int piece) {
        byte[] one = DiameterMessage.peerRequest(BaseProtocol.DEVICE_WATCHDOG, ORIGIN)
                .encode();
        byte[] stream =
                ByteBuffer.allocate(3 * one.length).put(one).put(one).put(one).array();
        EmbeddedChannel channel = new EmbeddedChannel(new DiameterCodec());
        for (int start = 0; start < stream.length; start += piece) {
            channel.writeInbound(Unpooled.copiedBuffer(stream, start, Math.min(piece, stream.length - start)));
        }
        assertThat(channel.inboundMessages())
                .hasSize(3)
                .allSatisfy(message ->
                        assertThat(((DiameterMessage) message).encode()).isEqualTo(one));
    }

    @ParameterizedTest
    @ValueSource(strings = {"48545450", "01ffffff", "01000004"})
    void whatIsNotDiameterIsRefusedAtItsFirstOctets(String hex) {
        EmbeddedChannel channel = new EmbeddedChannel(new DiameterCodec());
        assertThatThrownBy(() -> channel.writeInbound(
                        Unpooled.wrappedBuffer(HexFormat.of().parseHex(hex))))
                .hasMessageContaining("not a Diameter message");
    }

    @Test
    void anAnswerKeepsTheIdentifiersAndMarksAProtocolError() throws IOException {
        DiameterMessage sent = DiameterMessage.sessionRequest(BaseProtocol.RE_AUTH, 7, "session", ORIGIN);
        sent.setHopByHop(-2);
        byte[] request = sent.encode();
        Arrays.fill(request, 16, 20, (byte) 0xF1);
        byte[] answer = DiameterMessage.decode(request)
                .answer(ORIGIN, BaseProtocol.COMMAND_UNSUPPORTED)
                .encode();
        assertThat(HexFormat.of().formatHex(answer, 4, 24))
                .isEqualTo("60000102" + "00000007" + "fffffffe" + "f1f1f1f1" + "00000107");
    }
}

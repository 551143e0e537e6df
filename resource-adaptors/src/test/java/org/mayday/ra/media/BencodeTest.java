package org.mayday.ra.media;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BencodeTest {
    /** A datagram from rtpengine 10.5. */
    private static final String REFUSAL = "d6:result5:error12:error-reason15:Unknown call-ide";

    @Test
    void writesAndReadsWhatRtpengineDoes() throws IOException {
        assertThat(Bencode.encode(NgCommands.ping())).asString(ISO_8859_1).isEqualTo("d7:command4:pinge");
        assertThat(NgReply.read(("k1 " + REFUSAL).getBytes(ISO_8859_1), 3).problem)
                .isEqualTo("refused: Unknown call-id");
        assertThat(Bencode.decode("d1:ali-3e0:d1:bi7eeee".getBytes(ISO_8859_1), 0)
                        .encode())
                .isEqualTo("{\"a\":[-3,\"\",{\"b\":7}]}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "le", "d1:a", "d1:a2147483647:x", "d1:a-1:e", "d1:ai1.5ee", "di1e1:ae"})
    void refusesWhatIsMalformed(String text) {
        assertThatThrownBy(() -> Bencode.decode(text.getBytes(ISO_8859_1), 0)).isInstanceOf(IOException.class);
    }

    @Test
    void refusesEndlessNesting() {
        assertThatThrownBy(() -> Bencode.decode(("d1:a" + "l".repeat(60_000)).getBytes(ISO_8859_1), 0))
                .hasMessageContaining("nested");
    }

    @Property(seed = "14")
    void anyOctetsSurvive(@ForAll byte[] octets, @ForAll long number) throws IOException {
        String text = new String(octets, ISO_8859_1);
        JsonObject dictionary = JsonObject.of(text, JsonArray.of(text, number));
        assertThat(Bencode.decode(Bencode.encode(dictionary), 0)).isEqualTo(dictionary);
    }

    @Property(seed = "14")
    void anyReplyIsReadOrNamedAsMalformed(@ForAll @Chars({'d', 'l', 'i', 'e', ':', '1', '0', '-'}) String text) {
        NgReply reply = NgReply.read(("d6:result2:ok4:tags" + text).getBytes(ISO_8859_1), 0);
        assertThat(reply.problem).matches("|gave a malformed answer: .*");
        assertThat(new AudioReport(reply.content).fromPsap.packets).isZero();
    }
}

package org.mayday.ra.records.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the traces keep, and what they show. */
class TracesTest {
    private static final InetSocketAddress PEER = new InetSocketAddress(InetAddress.getLoopbackAddress(), 5060);

    private static Supplier<TracedMessage> message(String text) {
        return () -> new TracedMessage(
                TracedMessage.Protocol.SIP, PEER, PEER, true, text.getBytes(StandardCharsets.ISO_8859_1));
    }

    @Test
    void otherCallsDisplaceNoEmergencyCall() {
        Traces traces = new Traces(1 << 20, Duration.ofHours(1));
        traces.begin("sos");
        traces.add("sos", message("INVITE"));
        traces.begin("session");
        traces.add("session", message("AAR"));
        traces.keep("sos");
        traces.alias("sos", "session");
        for (int call = 0; call < 10 * Traces.MOST_CANDIDATES; call++) {
            traces.begin("other" + call);
            traces.add("other" + call, message("x".repeat(1000)));
        }
        traces.add("session", message("STR"));
        assertThat(traces.find("sos").orElseThrow().messages).hasSize(3);
        assertThat(traces.find("other4999")).isEmpty();
    }

    @Test
    void sizeAndAgeAreBounded() {
        Traces traces = new Traces(1 << 20, Duration.ofHours(1));
        for (int call = 0; call < 10; call++) {
            traces.keep("call" + call);
            for (int count = 0; count < 1000; count++) {
                traces.add("call" + call, message("x".repeat(1000)));
            }
        }
        // Each call keeps just under a quarter of the capacity.
        assertThat(IntStream.range(0, 10)
                        .filter(call -> traces.find("call" + call).isPresent()))
                .containsExactly(6, 7, 8, 9);
        assertThat(traces.find("call9").orElseThrow().leftOut).isGreaterThan(700);

        Traces brief = new Traces(1 << 20, Duration.ZERO);
        brief.keep("call");
        assertThat(brief.find("call")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Proxy-Authorization: Digest username=\"a\",\r\n response=\"%s\", nc=1",
                "record-route: <sip:127.0.0.1;lr>, <sip:%s@127.0.0.1;lr>",
                "Geolocation: <https://127.0.0.1/%s>;loc-src=a",
                "\r\na=crypto:1 AES_CM_128_HMAC_SHA1_80 inline:%s|2^20",
                "\r\na=ice-pwd:%s"
            })
    void secretsAreWrittenOver(String line) {
        String form = "INVITE sip:a SIP/2.0\r\n" + line + "\r\n";
        assertThat(message(form.formatted("s3cret".repeat(4))).get().shown())
                .asString()
                .isEqualTo(form.formatted("x".repeat(24)));
    }
}

package org.mayday.ra.sip.transport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetSocketAddress;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.ims.IpLiteral;

/** The addresses and their masked forms are the test vectors of RFC 5769 2.2 and 2.3. */
class StunTest {
    private static final byte[] REQUEST = HexFormat.of().parseHex("000100002112a442b7e7a701bc34d686fa87dfae");

    @ParameterizedTest
    @CsvSource({
        "192.0.2.1, 000c, 002000080001a147e112a643",
        "2001:db8:1234:5678:11:2233:4455:6677, 0018, 002000140002a1470113a9faa5d3f179bc25f4b5bed2b9d9"
    })
    void theResponseMapsTheSendersAddress(String address, String length, String attribute) {
        InetSocketAddress source =
                new InetSocketAddress(IpLiteral.parse(address).orElseThrow(), 32853);
        assertThat(HexFormat.of().formatHex(Stun.bindingResponse(REQUEST, source)))
                .isEqualTo("0101" + length + "2112a442b7e7a701bc34d686fa87dfae" + attribute);
    }

    @Test
    void sipAndShortDatagramsAreNoStun() {
        assertThat(Stun.isBindingRequest(REQUEST, 20)).isTrue();
        assertThat(Stun.isBindingRequest(REQUEST, 19)).isFalse();
        assertThat(Stun.isBindingRequest("INVITE urn:service:sos SIP/2.0".getBytes(UTF_8), 30))
                .isFalse();
    }
}

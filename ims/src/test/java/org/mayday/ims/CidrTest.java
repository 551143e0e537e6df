package org.mayday.ims;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CidrTest {
    @ParameterizedTest
    @CsvSource({
        "192.0.2.0/24, 192.0.2.255, true",
        "192.0.2.0/25, 192.0.2.128, false",
        "192.0.2.7, 192.0.2.7, true",
        "0.0.0.0/0, 203.0.113.1, true",
        "0.0.0.0/0, ::1, false",
        "2001:db8::/32, 2001:db8:ffff::1, true",
        "2001:db8::/33, 2001:db8:ffff::1, false",
        "127.0.0.1/32, ::ffff:127.0.0.1, true"
    })
    void holdsTheAddressesOfItsPrefix(String block, String address, boolean held) {
        assertThat(Cidr.parse(block)
                        .orElseThrow()
                        .contains(IpLiteral.parse(address).orElseThrow()))
                .isEqualTo(held);
    }

    @ParameterizedTest
    @ValueSource(strings = {"localhost", "localhost/8", "10.1/8", "256.0.0.0/8", "10.0.0.0/33", "::/129", "a:b", ""})
    void takesOnlyLiterals(String text) {
        assertThat(Cidr.parse(text)).isEmpty();
    }

    @Property(seed = "4", tries = 300)
    void agreesWithArithmetic(
            @ForAll @Size(16) byte[] octets,
            @ForAll @IntRange(max = 128) int length,
            @ForAll @IntRange(max = 127) int bit)
            throws IOException {
        byte[] flipped = octets.clone();
        flipped[bit / 8] ^= (byte) (0x80 >> (bit % 8));
        Cidr block = Cidr.parse(InetAddress.getByAddress(octets).getHostAddress() + "/" + length)
                .orElseThrow();
        boolean samePrefix = new BigInteger(1, octets)
                .shiftRight(128 - length)
                .equals(new BigInteger(1, flipped).shiftRight(128 - length));
        assertThat(block.contains(InetAddress.getByAddress(flipped))).isEqualTo(samePrefix);
        assertThat(Cidr.parse(block.toString())).hasValue(block);
    }
}

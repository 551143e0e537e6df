package org.mayday.ims.secagree;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SaEndTest {
    private static final String PORTS = ";spi-c=1111;spi-s=2222;port-c=6100;port-s=6101";

    private static Optional<SaEnd> offered(Cipher cipher, String... values) {
        return SaEnd.offered(new SecurityList(List.of(values)), cipher, InetAddress.getLoopbackAddress());
    }

    @Test
    void withdrawnAlgorithmsArePassedOverAndNoEalgMeansNull() {
        String[] phone = {
            "ipsec-3gpp;alg=hmac-md5-96;ealg=aes-cbc" + PORTS,
            "ipsec-3gpp;alg=hmac-sha-1-96;ealg=des-ede3-cbc" + PORTS,
            "IPSEC-3GPP; alg=HMAC-SHA-1-96" + PORTS
        };
        assertThat(offered(Cipher.AES_CBC, phone)).isEmpty();
        assertThat(offered(Cipher.NULL, phone).orElseThrow().server().getPort()).isEqualTo(6101);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ";mod=UDP-enc-tun",
                ";prot=ah",
                ";port-c=5060",
                ";spi-c=255",
                ";spi-c=2222",
                ";spi-s=4294967296",
                ";mediasec"
            })
    void whatMakesAnOfferUnusable(String parameter) {
        assertThat(offered(Cipher.NULL, "ipsec-3gpp;alg=hmac-sha-1-96" + parameter + PORTS))
                .isEmpty();
    }

    @Property(seed = "10")
    void anOfferIsReadAsItWasWritten(@ForAll("spis") long spi, @ForAll Cipher cipher) {
        SaEnd end = new SaEnd(InetAddress.getLoopbackAddress(), 6100, 6101, spi, spi + 1);
        assertThat(offered(cipher, end.offers().toArray(String[]::new))
                        .orElseThrow()
                        .serverSpi())
                .isEqualTo(spi + 1);
    }

    @Provide
    Arbitrary<Long> spis() {
        return Arbitraries.longs().between(256, 0xFFFFFFFEL);
    }
}

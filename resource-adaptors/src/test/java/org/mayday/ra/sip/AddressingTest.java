package org.mayday.ra.sip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.sip.Listener;
import org.mayday.ims.sip.Transport;
import org.mayday.ra.common.RateLimiter;
import org.mayday.ra.sip.dns.SipServer;
import org.mayday.ra.sip.transport.Listeners;
import org.mayday.settings.NodeSettings;

/** The node's own addresses, and the order of its peers'. */
class AddressingTest {
    private static SipServer server(int port, int priority, int weight) {
        return new SipServer(
                Transport.UDP, new InetSocketAddress(InetAddress.getLoopbackAddress(), port), priority, weight);
    }

    private static List<Listener> pcscf(String listen, String advertise) {
        Map<String, String> settings =
                new HashMap<>(Map.of("pcscf.listen", listen, "ecscf.listen", "off", "scscf.listen", "off"));
        if (advertise != null) {
            settings.put("pcscf.advertise", advertise);
        }
        return Listeners.of(NodeSettings.of(settings));
    }

    @Test
    void anAdvertisedAddressStandsForTheListenersOfItsFamily() {
        assertThat(pcscf("127.0.0.1:5060 [::1]:5060", "192.0.2.1:15060"))
                .extracting(listener -> listener.advertised().toString())
                .containsExactly("192.0.2.1:15060", "[0:0:0:0:0:0:0:1]:5060");
        assertThat(pcscf("[::1]:5060", "[2001:db8::1]").get(0).advertised().address())
                .isEqualTo(IpLiteral.parse("2001:db8::1"));
    }

    @Test
    void aWildcardAddressNeedsAnAdvertisedOne() {
        assertThatThrownBy(() -> pcscf("0.0.0.0:5060", null)).hasMessageContaining("pcscf.advertise");
    }

    @Test
    void lowerPrioritiesComeFirstAndAWeightOfZeroLast() {
        List<SipServer> ordered = SipServer.inOrder(List.of(server(3, 20, 9), server(2, 10, 0), server(1, 10, 5)));
        assertThat(ordered).extracting(server -> server.address().getPort()).containsExactly(1, 2, 3);
    }

    @Test
    void weightsShareTheFirstPlace() {
        long heavyFirst = IntStream.range(0, 4000)
                .filter(i -> SipServer.inOrder(List.of(server(1, 0, 1), server(2, 0, 3)))
                                .get(0)
                                .address()
                                .getPort()
                        == 2)
                .count();
        // Three quarters, within eleven standard deviations.
        assertThat(heavyFirst).isBetween(2700L, 3300L);
    }

    @Test
    void eachAddressHasItsOwnLimitForEachSecond() {
        AtomicLong nanos = new AtomicLong();
        RateLimiter limiter = new RateLimiter(nanos::get);
        InetAddress one = IpLiteral.parse("192.0.2.1").orElseThrow();
        assertThat(List.of(limiter.admits(one, 1), limiter.admits(one, 1), limiter.admits(one, 0)))
                .containsExactly(true, false, true);
        assertThat(limiter.admits(InetAddress.getLoopbackAddress(), 1)).isTrue();
        nanos.set(TimeUnit.SECONDS.toNanos(1));
        assertThat(limiter.admits(one, 1)).isTrue();
    }
}

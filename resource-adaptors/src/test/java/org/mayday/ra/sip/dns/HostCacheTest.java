package org.mayday.ra.sip.dns;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.SipUri;

class HostCacheTest {
    private static Destination host(int number) {
        return Destination.of(
                SipUri.parse("sip:host" + number + ".example:5060").orElseThrow());
    }

    @Test
    void whileTheDnsIsSilentTheSearchThatHasWaitedLongestGivesWay() throws IOException {
        try (DatagramSocket silent = new DatagramSocket(0, InetAddress.getLoopbackAddress());
                HostCache hosts = new HostCache(List.of((InetSocketAddress) silent.getLocalSocketAddress()), 1, 2)) {
            List<CompletableFuture<Void>> searches =
                    IntStream.range(0, 3).mapToObj(i -> hosts.search(host(i))).toList();
            hosts.search(host(1));
            hosts.search(host(3));

            assertThat(searches.get(2)).isDone();
            assertThat(hosts.known(host(2))).contains(List.of());
            assertThat(searches.get(1)).isNotDone();
        }
    }
}

package org.mayday.ra.sip.dns;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.SipUri;
import org.xbill.DNS.ARecord;
import org.xbill.DNS.DClass;
import org.xbill.DNS.Flags;
import org.xbill.DNS.Message;
import org.xbill.DNS.Name;
import org.xbill.DNS.Rcode;
import org.xbill.DNS.SRVRecord;
import org.xbill.DNS.Section;
import org.xbill.DNS.Type;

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

    /** RFC 8767: the address of the bare name is no answer when its SRV records could not be had. */
    @Test
    void aServfailForSrvLeavesTheKnownServers() throws IOException {
        AtomicInteger srvCode = new AtomicInteger(Rcode.NOERROR);
        Destination psap =
                Destination.of(SipUri.parse("sip:psap.example;transport=udp").orElseThrow());
        try (DatagramSocket dns = new DatagramSocket(0, InetAddress.getLoopbackAddress());
                HostCache hosts = new HostCache(List.of((InetSocketAddress) dns.getLocalSocketAddress()))) {
            new Thread(() -> serve(dns, srvCode)).start();
            hosts.search(psap).join();
            srvCode.set(Rcode.SERVFAIL);
            hosts.search(psap).join();
            assertThat(hosts.known(psap).orElseThrow())
                    .extracting(server -> server.address().getPort())
                    .containsExactly(5099);

            srvCode.set(Rcode.NXDOMAIN);
            hosts.search(psap).join();
            assertThat(hosts.known(psap).orElseThrow())
                    .extracting(server -> server.address().getPort())
                    .containsExactly(5060);
        }
    }

    private static void serve(DatagramSocket dns, AtomicInteger srvCode) {
        try {
            while (true) {
                DatagramPacket packet = new DatagramPacket(new byte[512], 512);
                dns.receive(packet);
                Message message = new Message(Arrays.copyOf(packet.getData(), packet.getLength()));
                Name name = message.getQuestion().getName();
                int type = message.getQuestion().getType();
                message.getHeader().setFlag(Flags.QR);
                message.getHeader().setRcode(type == Type.SRV ? srvCode.get() : Rcode.NOERROR);
                if (type == Type.A) {
                    message.addRecord(
                            new ARecord(name, DClass.IN, 0, InetAddress.getLoopbackAddress()), Section.ANSWER);
                } else if (type == Type.SRV && srvCode.get() == Rcode.NOERROR) {
                    message.addRecord(
                            new SRVRecord(name, DClass.IN, 0, 1, 1, 5099, Name.fromString("host.example.")),
                            Section.ANSWER);
                }
                packet.setData(message.toWire());
                dns.send(packet);
            }
        } catch (IOException closed) {
            assertThat(dns.isClosed()).isTrue();
        }
    }
}

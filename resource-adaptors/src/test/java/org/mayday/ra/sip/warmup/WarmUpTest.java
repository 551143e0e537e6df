package org.mayday.ra.sip.warmup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.slee.facilities.Tracer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.Listener;
import org.mayday.ims.sip.SipParser;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Transport;

/** The warm-up against a socket that stands for the node. */
class WarmUpTest {
    private static final Duration LONG = Duration.ofMinutes(10);

    private final List<Object> log = new CopyOnWriteArrayList<>();
    private final Tracer tracer = (Tracer) Proxy.newProxyInstance(
            Tracer.class.getClassLoader(),
            new Class<?>[] {Tracer.class},
            (proxy, method, arguments) -> log.add(arguments[0]));
    private DatagramSocket node;

    @BeforeEach
    void open() throws IOException {
        node = new DatagramSocket(0, InetAddress.getLoopbackAddress());
        node.setSoTimeout(60_000);
    }

    @AfterEach
    void close() {
        node.close();
    }

    private Listener listener(Role role) {
        InetSocketAddress bound = (InetSocketAddress) node.getLocalSocketAddress();
        return new Listener(role, bound, HostPort.of(bound));
    }

    private WarmUp started(Role role, Duration longest, boolean serviceRuns) {
        WarmUp warmUp = new WarmUp(List.of(listener(role)), longest, each -> serviceRuns, tracer);
        warmUp.start();
        return warmUp;
    }

    @Test
    void itIsAFaultUntilItHasEnded() {
        WarmUp warmUp = started(Role.PCSCF, LONG, false);
        assertThat(warmUp.fault()).hasValue("the node is warming up");

        warmUp.close();
        await().until(() -> warmUp.fault().isEmpty());
        assertThat(log).isEmpty();
    }

    @Test
    void thereIsNoneWithoutTimeOrWithAnScscfAlone() {
        assertThat(started(Role.PCSCF, Duration.ZERO, true).fault()).isEmpty();
        assertThat(started(Role.SCSCF, LONG, true).fault()).isEmpty();
    }

    @Test
    void onlyItsOwnSocketCountsAndARefusalEndsIt() throws Exception {
        try (WarmUp warmUp = started(Role.PCSCF, LONG, true)) {
            DatagramPacket packet = new DatagramPacket(new byte[2000], 2000);
            node.receive(packet);
            SipRequest invite = (SipRequest) SipParser.datagram(packet.getData(), packet.getLength());
            InetSocketAddress sender = (InetSocketAddress) packet.getSocketAddress();
            Listener pcscf = listener(Role.PCSCF);

            assertThat(invite.uri()).isEqualTo("urn:service:test.sos");
            assertThat(warmUp.isSenderOn(new Flow(Transport.UDP, pcscf, sender)))
                    .isTrue();
            assertThat(warmUp.isSenderOn(new Flow(Transport.TCP, pcscf, sender)))
                    .isFalse();
            assertThat(warmUp.isSenderOn(new Flow(Transport.UDP, pcscf, pcscf.bound())))
                    .isFalse();

            packet.setData(invite.response(Status.SERVICE_UNAVAILABLE).toBytes());
            node.send(packet);
            await().until(() -> warmUp.fault().isEmpty());
            assertThat(log).singleElement().asString().contains("ended early", "503");
            assertThat(warmUp.isSenderOn(new Flow(Transport.UDP, pcscf, sender)))
                    .isFalse();
        }
    }
}

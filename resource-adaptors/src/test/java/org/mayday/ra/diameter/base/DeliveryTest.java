package org.mayday.ra.diameter.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.mayday.settings.DiameterPeer;
import org.mayday.settings.NodeSettings;

/** RFC 6733 2.1, 5.5.4 and 6.1.8, with two agents and a server behind them. */
class DeliveryTest implements PeerLink.Listener, Delivery.Outcome {
    private static final Duration LONG = Duration.ofMinutes(1);
    private static final Origin NODE = new Origin("node.example", "example");
    private static final Origin SERVER = new Origin("server.core", "core");

    private final ScriptedPeer first = new ScriptedPeer("first.example");
    private final ScriptedPeer second = new ScriptedPeer("second.example");
    private final BlockingQueue<String> news = new LinkedBlockingQueue<>();
    private final Peers peers =
            new Peers(new PeerSettings(NODE, LONG, Duration.ofMillis(10), NodeSettings.of(Map.of())));
    private final PeerGroup group = groupOf(7, first.peer(), second.peer());
    private volatile Server server;

    DeliveryTest() throws IOException {}

    private PeerGroup groupOf(long application, DiameterPeer... addresses) {
        return new PeerGroup(
                peers,
                new Application(AvpType.VENDOR_3GPP, application, LONG),
                List.of(addresses),
                Optional.empty(),
                this);
    }

    @AfterEach
    void close() throws IOException {
        first.close();
        second.close();
        peers.close();
    }

    private void connect() throws Exception {
        peers.start();
        for (ScriptedPeer agent : List.of(first, second)) {
            agent.answer(agent.accept(), BaseProtocol.SUCCESS);
            assertThat(next()).isEqualTo("up");
        }
    }

    private String next() throws InterruptedException {
        return news.poll(20, TimeUnit.SECONDS);
    }

    private static DiameterMessage request() {
        return DiameterMessage.sessionRequest(265, 7, "session", NODE);
    }

    private void send() {
        peers.run(() -> group.send(DeliveryTest::request, this));
    }

    private static byte[] redirect(DiameterMessage request, ScriptedPeer agent, String uri, int usage) {
        DiameterMessage answer = request.answer(agent.origin, 3006);
        answer.avps()
                .add(AvpType.ietf(292), "aaa://x;transport=sctp")
                .add(AvpType.ietf(292), uri)
                .add(AvpType.ietf(261), usage)
                .add(AvpType.ietf(262), 600);
        return answer.encode();
    }

    @Test
    void applicationsThatShareAPeerShareItsConnection() throws Exception {
        PeerGroup other = groupOf(8, first.peer());
        peers.start();
        assertThat(first.accept().avps().groups(BaseProtocol.VENDOR_SPECIFIC_APPLICATION_ID))
                .map(each -> each.number(BaseProtocol.AUTH_APPLICATION_ID).orElseThrow())
                .containsExactly(7L, 8L);
        assertThat(other.links()).containsExactly(group.links().get(0));
    }

    @Test
    void aFailoverKeepsTheServerAndTheEndToEndIdAndSetsTheTFlag() throws Exception {
        connect();
        send();
        DiameterMessage initial = first.read();
        assertThat(initial.avps().text(BaseProtocol.DESTINATION_HOST)).isEmpty();
        first.write(initial.answer(SERVER, BaseProtocol.SUCCESS).encode());
        assertThat(next()).isEqualTo("answered 2001");

        peers.run(() -> group.send(Server.parse(server.toString()), DeliveryTest::request, this));
        DiameterMessage lost = first.read();
        first.hangUp();
        DiameterMessage repeated = second.read();
        assertThat(List.of(lost.isRetransmission(), repeated.isRetransmission()))
                .containsExactly(false, true);
        assertThat(repeated.endToEnd()).isEqualTo(lost.endToEnd()).isNotEqualTo(initial.endToEnd());
        assertThat(repeated.avps().texts(BaseProtocol.DESTINATION_HOST)).containsExactly("server.core");
        assertThat(repeated.avps().texts(BaseProtocol.DESTINATION_REALM)).containsExactly("core");
    }

    @Test
    void anErrorAnswerLeadsToTheNextPeerWithoutTheTFlag() throws Exception {
        connect();
        send();
        first.answer(first.read(), 3002);
        DiameterMessage again = second.read();
        assertThat(again.isRetransmission()).isFalse();
        second.answer(again, 3004);
        assertThat(next()).isEqualTo(second.peer() + " refused the request (result 3004)");
    }

    @Test
    void aRedirectOpensAConnectionToItsHostAndHoldsAsLongAsItsUsageSays() throws Exception {
        connect();
        try (ScriptedPeer target = new ScriptedPeer("server.core")) {
            String uri = "aaa://127.0.0.1:" + target.peer().address().getPort() + ";transport=tcp";
            send();
            first.write(redirect(first.read(), first, uri, 0));
            target.answer(target.accept(), BaseProtocol.SUCCESS);
            target.answer(target.read(), BaseProtocol.SUCCESS);
            assertThat(next()).isEqualTo("answered 2001");
            send();
            first.write(redirect(first.read(), first, uri, 3));
            target.answer(target.read(), 2002);
            assertThat(next()).isEqualTo("answered 2002");
            send();
            assertThat(target.read().isRetransmission()).isFalse();
        }
    }

    @Test
    void aRedirectToNobodyGoesOnToTheNextPeer() throws Exception {
        connect();
        ScriptedPeer gone = new ScriptedPeer("gone.core");
        String uri = "aaa://127.0.0.1:" + gone.peer().address().getPort();
        gone.close();
        send();
        first.write(redirect(first.read(), first, uri, 3));
        second.answer(second.read(), BaseProtocol.SUCCESS);
        assertThat(next()).isEqualTo("answered 2001");
    }

    @Test
    void aPeerThatComesBackCarriesNothingUntilItHasAnsweredThreeWatchdogs() throws Exception {
        connect();
        first.hangUp();
        assertThat(next()).startsWith("check the peer");
        first.answer(first.accept(), BaseProtocol.SUCCESS);
        for (int i = 0; i < 3; i++) {
            DiameterMessage watchdog = first.read();
            assertThat(watchdog.command()).isEqualTo(280);
            assertThat(group.links().get(0).isOpen()).isFalse();
            first.answer(watchdog, BaseProtocol.SUCCESS);
        }
        assertThat(next()).isEqualTo("up");
    }

    @Test
    void anUnknownPeerIsToldWhatToAdd() throws Exception {
        peers.start();
        first.answer(first.accept(), 3010);
        assertThat(next()).endsWith("ConnectPeer = \"node.example\" { ConnectTo = \"127.0.0.1\"; No_TLS; };");
        assertThat(group.diagnose("rx"))
                .singleElement()
                .satisfies(finding -> assertThat(finding.action).contains("ConnectPeer"));
    }

    @Override
    public void up(PeerLink link) {
        news.add("up");
    }

    @Override
    public void down(PeerLink link, String cause) {
        news.add(link.remedy("the settings"));
    }

    @Override
    public void serve(DiameterMessage request, Consumer<DiameterMessage> reply) {}

    @Override
    public void answered(DiameterMessage answer, Server from) {
        server = from;
        news.add("answered " + answer.result());
    }

    @Override
    public void failed(String cause) {
        news.add(cause);
    }
}

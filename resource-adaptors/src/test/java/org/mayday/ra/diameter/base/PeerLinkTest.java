package org.mayday.ra.diameter.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mayday.settings.NodeSettings;

/** The base protocol against a peer that a test plays octet by octet. */
class PeerLinkTest implements PeerLink.Listener {
    private static final Origin PEER = new Origin("peer.example", "example");
    private static final long APPLICATION = 7;
    private static final Duration LONG = Duration.ofMinutes(1);

    private final BlockingQueue<String> news = new LinkedBlockingQueue<>();
    private final Peers peers =
            new Peers(new PeerSettings(new Origin("node.example", "example"), LONG, LONG, NodeSettings.of(Map.of())));
    private PeerLink link;
    private ScriptedPeer peer;
    private DiameterMessage cer;

    @BeforeEach
    void connect() throws IOException {
        peer = new ScriptedPeer(PEER.host());
        link = peers.add(peer.peer(), new Application(AvpType.VENDOR_3GPP, APPLICATION, LONG), this);
        peers.start();
        cer = peer.accept();
    }

    @AfterEach
    void close() throws IOException {
        peer.close();
        peers.close();
    }

    private DiameterMessage read() throws IOException {
        return peer.read();
    }

    private void write(byte[] octets) throws IOException {
        peer.write(octets);
    }

    private String next() throws InterruptedException {
        return news.poll(20, TimeUnit.SECONDS);
    }

    private void open() throws Exception {
        write(cer.answer(PEER, BaseProtocol.SUCCESS).encode());
        assertThat(next()).isEqualTo("up");
    }

    private static DiameterMessage request() {
        return DiameterMessage.sessionRequest(BaseProtocol.RE_AUTH, APPLICATION, "session", PEER);
    }

    /** The last AVP, which has four octets of data, claims to go on after the message's end. */
    private static byte[] overlong(DiameterMessage message) {
        byte[] octets = message.encode();
        octets[octets.length - 5] = 100;
        return octets;
    }

    private void ask() {
        link.send(request(), LONG, new AnswerHandler() {
            @Override
            public void answered(DiameterMessage answer) {
                news.add("answered");
            }

            @Override
            public void undelivered(String cause) {
                news.add(cause);
            }

            @Override
            public void timedOut(Duration waited) {
                news.add("timed out");
            }
        });
    }

    @Test
    void aRequestWithAnAvpOfWrongLengthGets5014AndTheConnectionStays() throws Exception {
        open();
        DiameterMessage request = request();
        request.avps().add(BaseProtocol.AUTH_APPLICATION_ID, APPLICATION);
        write(overlong(request));

        DiameterMessage refusal = read();
        assertThat(refusal.result()).isEqualTo(5014);
        assertThat(refusal.sessionId()).isEqualTo("session");
        assertThat(refusal.avps().groups(AvpType.ietf(279)).get(0).octets(BaseProtocol.AUTH_APPLICATION_ID))
                .isPresent();
        write(request.encode());
        assertThat(read().result()).isEqualTo(2001);
    }

    @Test
    void aMalformedAnswerFailsItsRequestAlone() throws Exception {
        open();
        peers.run(this::ask);
        write(overlong(read().answer(PEER, BaseProtocol.SUCCESS)));

        assertThat(next()).isEqualTo("its answer was malformed");
        assertThat(link.isOpen()).isTrue();
    }

    @Test
    void theAnswerToAnotherCommandIsNoAnswer() throws Exception {
        open();
        peers.run(this::ask);
        byte[] answer = read().answer(PEER, BaseProtocol.SUCCESS).encode();
        answer[7]++;
        write(answer);

        assertThat(next()).isEqualTo("its answer was malformed");
    }

    @Test
    void aRequestBeforeTheCapabilitiesEndsTheConnection() throws Exception {
        write(request().encode());

        assertThat(next()).isEqualTo("it sent a request before its capabilities");
    }

    @Test
    void anUnknownBaseCommandIsNotAnUnknownApplication() throws Exception {
        open();
        write(DiameterMessage.peerRequest(999, PEER).encode());

        assertThat(read().result()).isEqualTo(3001);
    }

    @Test
    void aPeerThatAsksAndNeverReadsIsGivenUp() throws Exception {
        open();
        DiameterMessage request = request();
        request.avps().add(BaseProtocol.PROXY_INFO, new byte[500_000]);

        assertThatThrownBy(() -> {
                    for (int i = 0; i < 1000; i++) {
                        write(request.encode());
                    }
                })
                .isInstanceOf(IOException.class);
        assertThat(next()).isEqualTo("it does not read what it is sent");
    }

    @Test
    void onlySoManyRequestsAwaitTheirAnswers() throws Exception {
        open();
        CompletableFuture.runAsync(() -> {
            try {
                peer.discardInput();
            } catch (IOException closed) {
                // The test is over.
            }
        });
        IntStream.rangeClosed(0, 10_000).forEach(i -> peers.run(this::ask));

        assertThat(next()).isEqualTo("too many requests await its answer");
    }

    @Override
    public void up(PeerLink connected) {
        news.add("up");
    }

    @Override
    public void down(PeerLink lost, String cause) {
        news.add(cause);
    }

    @Override
    public void serve(DiameterMessage request, Consumer<DiameterMessage> reply) {
        reply.accept(request.answer(PEER, BaseProtocol.SUCCESS));
    }
}

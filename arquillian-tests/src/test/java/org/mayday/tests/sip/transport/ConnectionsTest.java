package org.mayday.tests.sip.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mayday.ims.sip.Syntax;
import org.mayday.ops.lab.LabHandset;
import org.mayday.sbb.pipeline.Call;
import org.mayday.tests.support.IdleConnections;
import org.mayday.tests.support.NodeUnderTest;
import org.mayday.tests.support.RegisteredUserTest;

/** Idle, slow and half-sent connections starve nobody. */
class ConnectionsTest extends RegisteredUserTest {
    private static final int MOST = 64;
    private static final String OPTIONS = """
            OPTIONS sip:127.0.0.1 SIP/2.0\r
            Via: SIP/2.0/TCP 127.0.0.1:9;branch=z9hG4bK%1$s\r
            From: <sip:a@lab.example>;tag=1\r
            To: <sip:b@lab.example>\r
            Call-ID: %1$s\r
            CSeq: 1 OPTIONS\r
            Content-Length: 0\r
            \r
            """;

    /** In a static field, which JUnit reads before the deployment. */
    @RegisterExtension
    static final Extension FEW_CONNECTIONS = fewConnections();

    private static Extension fewConnections() {
        NodeUnderTest.NEXT_SETTINGS.put("sip.maxConnections", Integer.toString(MOST));
        return new Extension() {};
    }

    private LabHandset overTcp() {
        LabHandset ue = handset();
        ue.useTcp();
        ue.hideBehindNat();
        return ue;
    }

    private void aCallOverANewConnectionCompletes() {
        LabHandset ue = overTcp();
        answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\r\n\r\n", "INVITE urn:service:sos SIP/2.0\r\nVia: ", OPTIONS})
    void strangersMakeRoomForACallerAndDisplaceNoRegistrationOrCall(String said) throws IOException {
        LabHandset registered = overTcp();
        registered(hop("icscf"), registered, true);
        LabHandset talking = overTcp();
        Call call = answered(north, talking, talking.send(talking.invite(SOS, NORTH_CELL)));

        try (IdleConnections idle = new IdleConnections(node.pcscf)) {
            for (int i = 0; i < 4 * MOST; i++) {
                idle.fromMany(1, said.formatted(Syntax.uniqueToken()));
            }
            await().until(() -> idle.stillOpen() < MOST);

            aCallOverANewConnectionCompletes();
            exchanged(north, call.callee().send("BYE"), talking);
            answered(north, registered, registered.send(registered.invite(SOS, NORTH_CELL)));
        }
    }

    @Test
    void oneAddressCannotDisplaceACallerWhoIsSlowToBegin() throws IOException {
        try (IdleConnections idle = new IdleConnections(node.pcscf)) {
            Socket caller = idle.open("127.3.0.1");
            for (int i = 0; i < 4 * MOST; i++) {
                idle.open("127.3.0.2");
            }
            await().until(() -> idle.stillOpen() <= MOST);

            assertThat(IdleConnections.isClosed(caller)).isFalse();
        }
    }

    @Test
    void unfinishedHandshakesAreBounded() throws IOException {
        try (IdleConnections idle = new IdleConnections(node.pcscfTls).fromMany(2 * MOST, "\026\003\003\001")) {
            await().until(() -> idle.stillOpen() <= MOST);
            aCallOverANewConnectionCompletes();
        }
    }

    @Test
    void aPeerThatAsksAndNeverReadsIsClosed() throws IOException {
        try (IdleConnections idle = new IdleConnections(node.pcscf)) {
            Socket deaf = idle.open("127.3.0.3");
            String large = OPTIONS.replace("tag=1", "tag=" + "1".repeat(50_000));

            await().pollInterval(Duration.ofMillis(1))
                    .atMost(Duration.ofSeconds(30))
                    .until(() -> !IdleConnections.write(deaf, large.formatted(Syntax.uniqueToken())));
            aCallOverANewConnectionCompletes();
        }
    }

    @Test
    void aConnectionThatNeverPausesLeavesOthersTheirTurn() throws IOException {
        try (IdleConnections idle = new IdleConnections(node.pcscf)) {
            Socket fast = idle.open("127.3.0.4");
            String pings = "\r\n".repeat(100_000);
            IdleConnections.write(fast, pings);
            CompletableFuture<Long> flood = CompletableFuture.supplyAsync(() -> Stream.generate(() -> pings)
                    .takeWhile(more -> IdleConnections.write(fast, more))
                    .count());

            aCallOverANewConnectionCompletes();
            assertThat(flood).isNotDone();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "GET /health HTTP/1.1\r\nHost: ", "GET /health HTTP/1.1\r\nHost: node\r\n\r\n"})
    void strangersDisplaceNoOperatorFromTheAdminApi(String said) throws IOException {
        try (IdleConnections idle = new IdleConnections(node.admin)) {
            Socket operator = idle.open("127.3.0.5");
            IdleConnections.write(
                    operator,
                    "GET /api/import HTTP/1.1\r\nHost: node\r\nAuthorization: Bearer " + NodeUnderTest.TOKEN
                            + "\r\n\r\n");
            assertThat(operator.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 200");
            idle.fromMany(300, said);
            await().until(() -> idle.stillOpen() <= 128);

            Socket newcomer = idle.open("127.3.0.6");
            IdleConnections.write(newcomer, "GET /health HTTP/1.1\r\nHost: node\r\n\r\n");
            assertThat(newcomer.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 200");
            assertThat(IdleConnections.isClosed(operator)).isFalse();
        }
    }

    @Test
    void anAdminClientThatAsksAndNeverReadsIsClosed() throws IOException {
        try (IdleConnections idle = new IdleConnections(node.admin)) {
            Socket deaf = idle.open("127.3.0.7");
            String requests = "GET / HTTP/1.1\r\nHost: node\r\n\r\n".repeat(200);

            await().pollInterval(Duration.ofMillis(5))
                    .atMost(Duration.ofSeconds(30))
                    .until(() -> !IdleConnections.write(deaf, requests));
            assertThat(node.get("/health").statusCode()).isEqualTo(200);
        }
    }
}

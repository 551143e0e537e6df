package org.mayday.tests.node.limits;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION_ROUTING;
import static org.mayday.ims.sip.HeaderName.WARNING;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Scanner;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ops.Main;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.Sim;
import org.mayday.ops.lab.SipPeer;
import org.mayday.settings.NodeSettings;
import org.mayday.tests.fuzz.Corpus;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.IdleConnections;
import org.mayday.tests.support.NodeUnderTest;
import org.mayday.tests.support.Program;
import org.mayday.tests.support.WebServer;

/** Each limit, against {@code mayday run} with a small heap: it is refused with its cause, and the next call completes. */
class LimitsTest {
    private static final int CALLS_A_SECOND = 5;

    @TempDir
    static Path folder;

    private static final AtomicInteger HANDSETS = new AtomicInteger();
    private static NodeUnderTest node;
    private static Program process;
    private static SipPeer north;
    private static SipPeer national;

    private final List<SipPeer> peers = new ArrayList<>();

    @BeforeAll
    static void start() throws IOException {
        NodeUnderTest.NEXT_SETTINGS.put("rx.peers", "");
        node = new NodeUnderTest();
        north = new SipPeer(FlowTest.LOOPBACK);
        national = new SipPeer(FlowTest.LOOPBACK);
        process = Program.java(
                folder,
                "-Xmx256m",
                "-XX:+ExitOnOutOfMemoryError",
                Main.class.getName(),
                "run",
                "--config",
                System.getProperty(NodeSettings.PROPERTY));
        node.awaitApi();
        node.put("psaps", "name,uri\nnorth," + north.uri() + "\nnational," + national.uri());
        node.put("routes", "name,match,value,psaps\nbavaria,civic,country=DE;A1=Bayern,north\nrest,default,,national");
        node.put("pcscf", "name,callsPerSecondPerAddress\ndefault," + CALLS_A_SECOND);
        node.awaitHealthy();
    }

    @AfterEach
    void aCallStillCompletes() throws IOException {
        LabHandset ue = handset();
        ue.useTcp();
        FlowTest.Call call = FlowTest.answered(national, ue, ue.send(invite(ue)));
        FlowTest.exchanged(ue, call.caller().send("BYE"), national);
        peers.forEach(SipPeer::close);

        process.awaitOutput("Emergency request " + call.invite().callId());
        assertThat(process.output()).doesNotContain("OutOf", "SEVERE");
    }

    @AfterAll
    static void stop() {
        process.close();
        north.close();
        national.close();
        node.close();
    }

    private LabHandset handset() {
        int number = HANDSETS.incrementAndGet();
        LabHandset ue = new LabHandset(
                IpLiteral.parse("127.1.0." + number).orElseThrow(), node.pcscf, Sim.numbered(FlowTest.HOME, number));
        peers.add(ue);
        return ue;
    }

    private static SipRequest invite(LabHandset ue) {
        return ue.invite(FlowTest.SOS, FlowTest.UNKNOWN_CELL);
    }

    private void callWithLocation(String uri, String presence, SipPeer expected) {
        LabHandset ue = handset();
        SipRequest invite = invite(ue)
                .withBody(
                        "multipart/mixed;boundary=part",
                        Corpus.multipart(presence).getBytes(UTF_8))
                .with(GEOLOCATION, "<" + uri + ">")
                .with(GEOLOCATION_ROUTING, "yes");
        FlowTest.answered(expected, ue, ue.send(invite));
    }

    private static void assertTooLarge(HttpResponse<String> answer, String cause) {
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(413);
        assertThat(answer.body()).contains(cause);
    }

    private static String rows(int count, String format) {
        return IntStream.range(0, count)
                .mapToObj(i -> format.replace("#", Integer.toString(i)))
                .collect(Collectors.joining("\n"));
    }

    @Test
    void aSipMessageOf64KiB() {
        LabHandset ue = handset();
        ue.useTcp();
        SipResponse refusal = ue.finalResponse(ue.send(invite(ue).withBody("text/plain", new byte[64 << 10])));

        assertThat(refusal.status()).isEqualTo(513);
        assertThat(refusal.header(WARNING).orElseThrow()).contains("65536");
    }

    @Test
    void xml64LevelsDeep() throws IOException {
        // The country is at the sixth level of the document itself.
        Function<Integer, String> deep =
                levels -> "<a>".repeat(levels - 6) + Corpus.presence(Corpus.PLACES.get(0)) + "</a>".repeat(levels - 6);
        callWithLocation("cid:place@lab.example", deep.apply(64), north);
        callWithLocation("cid:place@lab.example", deep.apply(65), national);
        callWithLocation("cid:place@lab.example", deep.apply(8000), national);

        process.awaitOutput("more than 64 levels deep");
    }

    @Test
    void aLookedUpDocumentOf1MiB() throws IOException {
        String document = Corpus.presence(Corpus.PLACES.get(0));
        String full = document + " ".repeat((1 << 20) - document.length());
        try (WebServer within = new WebServer(full);
                WebServer past = new WebServer(full + " ")) {
            node.put(
                    "ecscf", "name,lookupWaitMillis,locationServers\ndefault,15000," + within.url() + " " + past.url());
            callWithLocation(within.url(), "<none/>", north);
            callWithLocation(past.url(), "<none/>", national);
        }
        process.awaitOutput("larger than 1 MiB");
    }

    @Test
    void aTableOf256MiBBeforeItIsSent() throws IOException {
        try (IdleConnections idle = new IdleConnections(node.admin)) {
            Socket client = idle.open("127.0.0.1");
            IdleConnections.write(
                    client,
                    "PUT /api/profiles/routes HTTP/1.1\r\nHost: node\r\nConnection: close\r\nAuthorization: Bearer "
                            + NodeUnderTest.TOKEN + "\r\nContent-Length: " + ((256 << 20) + 1) + "\r\n\r\n");
            Scanner answer = new Scanner(client.getInputStream(), UTF_8).useDelimiter("}");

            assertThat(answer.next()).startsWith("HTTP/1.1 413").contains("256 MiB");
        }
    }

    @ParameterizedTest
    @CsvSource({"257, 256 MiB", "200, -Xmx"})
    void aTableThatUnpacksToMore(int mebibytes, String cause) throws IOException {
        ByteArrayOutputStream member = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(member)) {
            gzip.write(new byte[1 << 20]);
        }
        byte[] packed = member.toString(ISO_8859_1).repeat(mebibytes).getBytes(ISO_8859_1);

        assertTooLarge(node.send(node.request("/api/profiles/routes").PUT(BodyPublishers.ofByteArray(packed))), cause);
    }

    @Test
    void aTableOfUnknownLengthThatNeverFits() {
        List<byte[]> pieces = Collections.nCopies(250, new byte[1 << 20]);

        assertTooLarge(
                node.send(node.request("/api/profiles/routes").PUT(BodyPublishers.ofByteArrays(pieces))), "-Xmx");
    }

    @Test
    void aTableOfTwoMillionRows() {
        assertTooLarge(node.tryPut("psaps", "name\n" + "a\n".repeat(2_000_001)), "2,000,000 rows");
    }

    @Test
    void aTableWithinTheLimitsThatTheHeapCannotHold() {
        assertTooLarge(
                node.tryPut("routes", "name,match,value,psaps\n" + rows(300_000, "c#,ecgi,001-01-#,north")), "-Xmx");
        node.put("partners", "name,plmn\nlab,999-70\n" + ",\n".repeat(400_000));
    }

    @Test
    void callsASecondFromOneAddress() {
        LabHandset ue = handset();
        List<Integer> refusals = new CopyOnWriteArrayList<>();
        List<String> causes = new CopyOnWriteArrayList<>();
        ue.tap((message, sent) -> {
            if (message instanceof SipResponse response && response.isFailure()) {
                causes.add(response.header(WARNING).orElse(""));
                refusals.add(response.status());
            }
        });
        IntStream.range(0, 10 * CALLS_A_SECOND).forEach(i -> ue.send(invite(ue)));

        await().until(() -> !refusals.isEmpty());
        assertThat(refusals.get(0)).isEqualTo(503);
        assertThat(causes.get(0)).contains(Integer.toString(CALLS_A_SECOND));
    }

    /** The node holds a sixteenth of its heap for them, which is 256 such messages. */
    @Test
    void halfSentMessages() throws IOException {
        try (IdleConnections idle = new IdleConnections(node.pcscf)
                .fromMany(400, "INVITE urn:service:sos SIP/2.0\r\nX: " + "x".repeat(65_000))) {
            await().until(() -> idle.stillOpen() <= 258);
            LabHandset ue = handset();
            ue.useTcp();
            FlowTest.answered(national, ue, ue.send(invite(ue).withBody("text/plain", new byte[50_000])));
        }
    }
}

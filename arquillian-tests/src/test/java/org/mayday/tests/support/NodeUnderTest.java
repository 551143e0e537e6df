package org.mayday.tests.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.mayday.ims.IpLiteral;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.LabPcrf;
import org.mayday.settings.NodeSettings;

/** The addresses and settings of one test class's node, its PCRF, and its admin API. */
public final class NodeUnderTest implements AutoCloseable {
    /** Further settings, for the next node alone. */
    public static final Map<String, String> NEXT_SETTINGS = new HashMap<>();

    public static final String TOKEN = "test-token-0123456789";
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public final InetSocketAddress pcscf = FreePorts.next();
    public final InetSocketAddress pcscfTls = FreePorts.next();
    public final InetSocketAddress ecscf = FreePorts.next();
    public final InetSocketAddress scscf = FreePorts.next();
    public final InetSocketAddress admin = FreePorts.next();
    /** Where the node looks for a name server. A test that needs one starts it here. */
    public final InetSocketAddress dns = FreePorts.next();

    public final LabPcrf pcrf = new LabPcrf();

    private final Path tokenFile;

    /** Writes the settings file and names it to the SLEE. Each role also listens on IPv6. */
    public NodeUnderTest() throws IOException {
        Path data = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "node-");
        Map<String, String> settings = Map.of(
                "pcscf.listen",
                onBothStacks(pcscf),
                "ecscf.listen",
                onBothStacks(ecscf),
                "scscf.listen",
                onBothStacks(scscf),
                "admin.listen",
                IpLiteral.withPort(admin),
                "admin.token",
                TOKEN,
                "rx.peers",
                pcrf.peer().toString(),
                "dns.servers",
                IpLiteral.withPort(dns),
                "sip.probeSeconds",
                "1",
                "ipsec.port",
                "off",
                "data.dir",
                data.toString());
        tokenFile = Files.writeString(data.resolve("test.token"), TOKEN);
        Path file = data.resolve("mayday.properties");
        settings.forEach(NEXT_SETTINGS::putIfAbsent);
        NodeSettings.of(new HashMap<>(NEXT_SETTINGS)).with(tlsSettings(data)).write(file);
        NEXT_SETTINGS.clear();
        System.setProperty(NodeSettings.PROPERTY, file.toString());
    }

    private Map<String, String> tlsSettings(Path data) throws IOException {
        try {
            TestCertificate own = TestCertificate.TRUSTED;
            Path trust = Files.writeString(
                    data.resolve("trust.pem"),
                    own.certificatePem()
                            + TestCertificate.MISNAMED.certificatePem()
                            + TestCertificate.SIP_DOMAIN.certificatePem());
            return Map.of(
                    "pcscf.tlsListen", IpLiteral.withPort(pcscfTls),
                    "pcscf.mediasec", "sdes-srtp",
                    "tls.certificate",
                            Files.writeString(data.resolve("node.pem"), own.certificatePem())
                                    .toString(),
                    "tls.key",
                            Files.writeString(data.resolve("key.pem"), own.keyPem())
                                    .toString(),
                    "tls.trust", trust.toString());
        } catch (GeneralSecurityException e) {
            throw new IOException(e);
        }
    }

    public static boolean hasIpv6() {
        try (DatagramSocket socket = new DatagramSocket(new InetSocketAddress("::1", 0))) {
            return socket.isBound();
        } catch (SocketException none) {
            return false;
        }
    }

    private static String onBothStacks(InetSocketAddress address) {
        return IpLiteral.withPort(address) + (hasIpv6() ? " [::1]:" + address.getPort() : "");
    }

    /** Replaces a table, and fails the test if that is refused. */
    public void put(String table, String csv) {
        HttpResponse<String> answer = tryPut(table, csv);
        assertThat(answer.statusCode()).as(answer.body()).isIn(200, 204);
    }

    public HttpResponse<String> tryPut(String table, String csv) {
        return send(request("/api/profiles/" + table)
                .header("Content-Type", "text/csv")
                .PUT(BodyPublishers.ofString(csv)));
    }

    public HttpResponse<String> get(String path) {
        return send(request(path));
    }

    public HttpRequest.Builder request(String path) {
        return anonymous(path).header("Authorization", "Bearer " + TOKEN);
    }

    public HttpRequest.Builder anonymous(String path) {
        return HttpRequest.newBuilder(URI.create("http://" + IpLiteral.withPort(admin) + path));
    }

    public HttpResponse<String> send(HttpRequest.Builder request) {
        try {
            return HTTP.send(request.build(), BodyHandlers.ofString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** As {@link Program#mayday}, against this node. */
    public String command(Object... words) {
        Stream<Object> target = Stream.of("--url", "http://" + IpLiteral.withPort(admin), "--token-file", tokenFile);
        return Program.mayday(Stream.concat(Stream.of(words), target).toArray());
    }

    public void awaitApi() {
        await().atMost(Duration.ofSeconds(60))
                .pollDelay(Duration.ZERO)
                .ignoreExceptions()
                .until(() -> get("/api/profiles/psaps").statusCode() == 200);
    }

    public void awaitHealthy() {
        await().atMost(Duration.ofSeconds(60))
                .pollDelay(Duration.ZERO)
                .ignoreExceptions()
                .until(() -> get("/health").statusCode() == 200);
    }

    @Override
    public void close() {
        pcrf.close();
    }
}

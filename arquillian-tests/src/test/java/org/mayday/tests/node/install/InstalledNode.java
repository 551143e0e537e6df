package org.mayday.tests.node.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mayday.settings.NodeSettings;

/** A node as its operator sees it: a settings file, the ports in it, and where a call ends up. */
final class InstalledNode implements AutoCloseable {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    private static final String TOKEN = "operator";
    private static final String INVITE = """
        INVITE urn:service:sos SIP/2.0
        Via: SIP/2.0/UDP 127.0.0.1:{port};branch=z9hG4bK{call}
        Max-Forwards: 70
        From: <sip:anonymous@anonymous.invalid>;tag=1
        To: <urn:service:sos>
        Call-ID: {call}
        CSeq: 1 INVITE
        Contact: <sip:127.0.0.1:{port}>
        Content-Length: 0

        """.replace("\n", "\r\n");

    private final HttpClient http = HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1)
            .build();
    private final DatagramSocket psap = new DatagramSocket(0, LOOPBACK);
    private final int pcscf = freePort();
    private final int ecscf = freePort();
    private final int admin = freePort();

    /** Writes the settings and the first tables, and names them to the SLEE. */
    InstalledNode(Path folder) throws IOException {
        Path tables = Files.createDirectories(folder.resolve("tables"));
        Files.writeString(
                tables.resolve("network.csv"),
                "name,homePlmns,domain,trustedPeers\ndefault,001-01,ims.example,127.0.0.1/32\n");
        Files.writeString(tables.resolve("psaps.csv"), "name,uri\ncentral," + psapUri("seeded") + "\n");
        Files.writeString(
                tables.resolve("routes.csv"), "name,service,match,value,psaps\nall,urn:service:sos,default,,central\n");
        Path settings = folder.resolve("mayday.properties");
        NodeSettings.of(Map.of(
                        "pcscf.listen",
                        "127.0.0.1:" + pcscf,
                        "ecscf.listen",
                        "127.0.0.1:" + ecscf,
                        "scscf.listen",
                        "off",
                        "admin.listen",
                        "127.0.0.1:" + admin,
                        "admin.token",
                        TOKEN,
                        "data.dir",
                        folder.resolve("data").toString(),
                        "profiles.dir",
                        tables.toString()))
                .write(settings);
        System.setProperty(NodeSettings.PROPERTY, settings.toString());
    }

    String psapUri(String user) {
        return "sip:" + user + "@127.0.0.1:" + psap.getLocalPort();
    }

    void awaitHealthy() {
        await().ignoreExceptions().until(() -> health() == 200);
    }

    int health() throws IOException, InterruptedException {
        return send(request("/health")).statusCode();
    }

    DatagramSocket occupyPcscfPort() throws IOException {
        return new DatagramSocket(pcscf, LOOPBACK);
    }

    String table(String name) throws IOException, InterruptedException {
        return send(request("/api/profiles/" + name).header("Accept", "text/csv"))
                .body();
    }

    void put(String name, String csv) throws IOException, InterruptedException {
        HttpResponse<String> response = send(request("/api/profiles/" + name)
                .header("Content-Type", "text/csv")
                .PUT(HttpRequest.BodyPublishers.ofString(csv)));
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    }

    /** Places an emergency call, which the PSAP declines, and returns the INVITE that reached it. */
    String call() throws IOException {
        String callId = UUID.randomUUID().toString();
        try (DatagramSocket handset = new DatagramSocket(0, LOOPBACK)) {
            byte[] invite = INVITE.replace("{port}", "" + handset.getLocalPort())
                    .replace("{call}", callId)
                    .getBytes(StandardCharsets.UTF_8);
            handset.send(new DatagramPacket(invite, invite.length, LOOPBACK, pcscf));
            psap.setSoTimeout(10_000);
            while (true) {
                DatagramPacket packet = new DatagramPacket(new byte[8192], 8192);
                psap.receive(packet);
                String message = new String(packet.getData(), 0, packet.getLength(), StandardCharsets.UTF_8);
                if (message.startsWith("INVITE") && message.contains(callId)) {
                    decline(message, packet);
                    return message;
                }
            }
        }
    }

    private void decline(String invite, DatagramPacket from) throws IOException {
        String echoed = invite.lines()
                .filter(line -> line.matches("(Via|From|To|Call-ID|CSeq):.*"))
                .map(line -> line.startsWith("To:") ? line + ";tag=2" : line)
                .collect(Collectors.joining("\r\n"));
        byte[] response = ("SIP/2.0 486 Busy Here\r\n" + echoed + "\r\nContent-Length: 0\r\n\r\n")
                .getBytes(StandardCharsets.UTF_8);
        psap.send(new DatagramPacket(response, response.length, from.getSocketAddress()));
    }

    List<Integer> portsInUse() {
        return Stream.of(pcscf, ecscf, admin).filter(port -> !isFree(port)).toList();
    }

    private static boolean isFree(int port) {
        try (ServerSocket tcp = new ServerSocket(port, 1, LOOPBACK);
                DatagramSocket udp = new DatagramSocket(port, LOOPBACK)) {
            return tcp.isBound() && udp.isBound();
        } catch (IOException inUse) {
            return false;
        }
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, LOOPBACK)) {
            return socket.getLocalPort();
        }
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + admin + path))
                .header("Authorization", "Bearer " + TOKEN)
                .timeout(Duration.ofSeconds(30));
    }

    private HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    @Override
    public void close() {
        psap.close();
    }
}

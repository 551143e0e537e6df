package org.mayday.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.slee.facilities.TraceLevel;
import org.mayday.ims.IpLiteral;
import org.mayday.ops.node.Node;
import org.mayday.ops.node.StartException;
import org.mayday.settings.NodeSettings;

/** A node on free loopback ports, as a client of its admin API sees it. */
final class AdminNode implements AutoCloseable {
    static final String PSAPS = "name,uri\nnorth,sip:north@127.0.0.1\nsouth,sip:south@127.0.0.1\n";
    static final String ROUTES = "name,match,value,psaps\nrest,default,,north\ncell,ecgi,001-01-7,south\n";
    static final String IN_CELL = "/api/route?pani=3GPP-E-UTRAN;utran-cell-id-3gpp=00101000A0000007";

    private static final HttpClient HTTP = HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1)
            .build();

    final NodeSettings settings;
    final String token;
    private final ByteArrayOutputStream trace = new ByteArrayOutputStream();
    private final Node node;

    /** Every role is off unless the settings say otherwise. */
    AdminNode(Path data, Map<String, String> more) throws StartException, IOException {
        settings = NodeSettings.of(Map.of(
                        "data.dir",
                        data.toString(),
                        "admin.listen",
                        freeAddress(),
                        "pcscf.listen",
                        "off",
                        "ecscf.listen",
                        "off",
                        "scscf.listen",
                        "off"))
                .with(more);
        node = Node.start(settings, TraceLevel.INFO, new PrintStream(trace, true, StandardCharsets.UTF_8));
        token = Files.readString(settings.adminTokenFile()).strip();
    }

    static String freeAddress() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return "127.0.0.1:" + free.getLocalPort();
        }
    }

    /** The status, a space and the body. */
    String send(String method, String path, String body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create("http://" + IpLiteral.withPort(settings.adminListen()) + path))
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .header("Authorization", "Bearer " + token);
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        HttpResponse<String> response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        return response.statusCode() + " " + response.body();
    }

    String get(String path) {
        return send("GET", path, "");
    }

    String put(String table, String csv) {
        return send("PUT", "/api/profiles/" + table, csv, "Content-Type", "text/csv");
    }

    String export(String table) {
        return send("GET", "/api/profiles/" + table, "", "Accept", "text/csv").substring("200 ".length());
    }

    void fill() {
        assertThat(put("psaps", PSAPS)).startsWith("200");
        assertThat(put("routes", ROUTES)).startsWith("200");
    }

    String trace() {
        node.flushTrace();
        return trace.toString(StandardCharsets.UTF_8);
    }

    @Override
    public void close() {
        node.close();
    }
}

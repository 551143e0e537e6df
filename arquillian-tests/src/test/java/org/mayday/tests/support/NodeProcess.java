package org.mayday.tests.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ops.lab.FreePorts;
import org.mayday.settings.NodeSettings;

/** {@code mayday run} in a process of its own, which a test can kill and start again. */
public final class NodeProcess implements AutoCloseable {
    private static final String TOKEN = "test-token-0123456789";
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public final InetSocketAddress pcscf = FreePorts.next();
    public final InetSocketAddress ecscf = FreePorts.next();
    public final InetSocketAddress scscf = FreePorts.next();
    public final Path folder;

    private final InetSocketAddress admin = FreePorts.next();
    private final Map<String, String> settings = new HashMap<>();
    private @Nullable Program program;

    public NodeProcess(Path folder, Map<String, String> more) throws IOException {
        this.folder = Files.createDirectories(folder);
        Map.of("pcscf", pcscf, "ecscf", ecscf, "scscf", scscf, "admin", admin)
                .forEach((part, address) -> settings.put(part + ".listen", IpLiteral.withPort(address)));
        settings.put("dns.servers", IpLiteral.withPort(FreePorts.next()));
        settings.putAll(Map.of(
                "admin.token",
                TOKEN,
                "ipsec.port",
                "off",
                "data.dir",
                folder.resolve("data").toString()));
        settings.putAll(more);
    }

    /** The node's command is given to the wrapper as its last arguments. */
    public void start(String... wrapper) throws IOException {
        Path file = settingsFile();
        List<Object> command = new ArrayList<>(List.of("env", "XDG_RUNTIME_DIR=" + folder));
        command.addAll(List.of(wrapper));
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java"), "-XX:TieredStopAtLevel=1", "-Xmx300m"));
        command.addAll(
                List.of("-cp", System.getProperty("java.class.path"), "org.mayday.ops.Main", "run", "--config", file));
        program = new Program(folder, command.toArray());
    }

    /** For the next start. */
    public void set(Map<String, String> more) {
        settings.putAll(more);
    }

    public Path settingsFile() throws IOException {
        Path file = folder.resolve("mayday.properties");
        NodeSettings.of(settings).write(file);
        return file;
    }

    public Program program() {
        return Objects.requireNonNull(program);
    }

    public void awaitHealthy() {
        await().atMost(Duration.ofSeconds(90))
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(send("GET", "/health", "").statusCode())
                        .as(program().output())
                        .isEqualTo(200));
    }

    public void awaitAlarm(String type) {
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(get("/api/alarms")).contains(type));
    }

    public void awaitNoAlarm(String... types) {
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(get("/api/alarms")).doesNotContain(types));
    }

    public void awaitRecordOf(SipMessage<?> call) {
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() ->
                        assertThat(get("/api/calls?callId=" + call.callId())).contains(call.callId()));
    }

    public String get(String path) {
        return send("GET", path, "").body();
    }

    /** Sets one cell of a row. */
    public HttpResponse<String> patch(String table, String name, String column, String value) {
        return send("PATCH", "/api/profiles/" + table + "?name=" + name, "{\"" + column + "\":\"" + value + "\"}");
    }

    public HttpResponse<String> send(String method, String path, String body) {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://" + IpLiteral.withPort(admin) + path))
                .header("Authorization", "Bearer " + TOKEN)
                .timeout(Duration.ofSeconds(60))
                .method(method, BodyPublishers.ofString(body))
                .build();
        return HTTP.sendAsync(request, BodyHandlers.ofString()).join();
    }

    @Override
    public void close() {
        if (program != null) {
            program.kill();
        }
    }
}

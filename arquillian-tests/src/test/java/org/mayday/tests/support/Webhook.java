package org.mayday.tests.support;

import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.mayday.ims.sip.HostPort;

/** A receiver of notifications on loopback. */
public final class Webhook implements AutoCloseable {
    /** In place of a status: it takes the request and never answers. */
    public static final int HANG = 0;

    public final List<Post> posts = new CopyOnWriteArrayList<>();
    public volatile int status = 204;

    private final HttpServer server = HttpServer.create(new InetSocketAddress(FlowTest.LOOPBACK, 0), 0);

    /** One request, with the status that it got. */
    public record Post(String body, String signature, int status) {
        public JsonObject json() {
            return new JsonObject(body);
        }
    }

    public Webhook() throws IOException {
        server.createContext("/", this::serve);
        server.start();
    }

    private void serve(HttpExchange exchange) throws IOException {
        String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
        int answer = status;
        posts.add(new Post(body, exchange.getRequestHeaders().getFirst("X-Mayday-Signature"), answer));
        if (answer != HANG) {
            exchange.sendResponseHeaders(answer, -1);
            exchange.close();
        }
    }

    public String url() {
        return "http://" + HostPort.of(server.getAddress()) + "/hook";
    }

    /** The first post of the event that holds the text and was taken. */
    public Post taken(String event, String text) {
        return await().atMost(Duration.ofSeconds(60))
                .until(
                        () -> posts.stream()
                                .filter(post -> post.status == 204
                                        && post.json().getString("event").equals(event)
                                        && post.body.contains(text))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}

package org.mayday.ops.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.json.DecodeException;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;

/** A node's admin API. A refusal becomes a {@link RefusedException}, and all else that fails a {@link CommandException}. */
final class AdminClient {
    /** A search or a check may take long, but a node that hangs must not hold a script for ever. */
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private final String base;
    private final String token;
    private final HttpClient http;
    private final Map<String, String> headers = new HashMap<>();
    private boolean cutShort;

    AdminClient(URI base, String token, Supplier<SSLContext> trust) {
        if (base.getHost() == null || !List.of("http", "https").contains(String.valueOf(base.getScheme()))) {
            throw new CommandException(
                    CommandException.NO_NODE, "--url: expected a URL such as https://mayday.example:8080");
        }
        if (!token.matches("[!-~]+")) {
            throw new CommandException(CommandException.NO_NODE, "a token is printable ASCII without spaces");
        }
        this.base = base.toString().replaceFirst("/+$", "");
        this.token = token;
        HttpClient.Builder client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .connectTimeout(Duration.ofSeconds(10));
        http = (base.getScheme().equals("https") ? client.sslContext(trust.get()) : client).build();
    }

    /** Each further request has this header. */
    AdminClient with(String header, String value) {
        headers.put(header, value);
        return this;
    }

    /** Whether the last list that was asked for has more. */
    boolean wasCutShort() {
        return cutShort;
    }

    JsonObject object(NodeAddress address) {
        return parse(request(address), JsonObject::new);
    }

    JsonArray array(NodeAddress address) {
        return parse(request(address), JsonArray::new);
    }

    JsonObject send(String method, NodeAddress address, String json) {
        return send(method, address, "application/json", BodyPublishers.ofString(json));
    }

    JsonObject send(String method, NodeAddress address, String type, BodyPublisher body) {
        return parse(
                request(address)
                        .timeout(Duration.ofHours(1))
                        .header("Content-Type", type)
                        .method(method, body),
                JsonObject::new);
    }

    /** Writes the CSV form as it comes. */
    void download(NodeAddress address, Writer out) {
        try (Reader body = new InputStreamReader(exchange(request(address).header("Accept", "text/csv")), UTF_8)) {
            body.transferTo(out);
            out.flush();
        } catch (IOException broken) {
            throw new CommandException(CommandException.REFUSED, "the export broke off: " + broken.getMessage());
        }
    }

    /** Writes the answer into a file that exists. */
    void download(NodeAddress address, Path file) throws IOException {
        try (InputStream body = exchange(request(address));
                OutputStream out = Files.newOutputStream(file)) {
            body.transferTo(out);
        }
    }

    private HttpRequest.Builder request(NodeAddress address) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base + address))
                .timeout(PATIENCE)
                .header("Authorization", "Bearer " + token);
        headers.forEach(request::header);
        return request;
    }

    private <T> T parse(HttpRequest.Builder request, Function<String, T> parser) {
        try (InputStream body = exchange(request)) {
            return parser.apply(new String(body.readAllBytes(), UTF_8));
        } catch (IOException | DecodeException broken) {
            throw new CommandException(CommandException.NO_NODE, base + " did not answer as a Mayday node does");
        }
    }

    private InputStream exchange(HttpRequest.Builder request) {
        try {
            HttpResponse<InputStream> response = http.send(request.build(), BodyHandlers.ofInputStream());
            if (response.statusCode() / 100 == 2) {
                cutShort = response.headers().firstValue("Link").isPresent();
                return response.body();
            }
            try (InputStream body = response.body()) {
                if (response.statusCode() == 401) {
                    throw new CommandException(
                            CommandException.NO_NODE, "the node at " + base + " does not take this token");
                }
                throw new RefusedException(new JsonObject(new String(body.readAllBytes(), UTF_8)));
            }
        } catch (IOException failure) {
            String cause = failure instanceof ConnectException
                    ? "nothing listens there"
                    : String.valueOf(failure.getMessage());
            throw new CommandException(CommandException.NO_NODE, "no answer from the node at " + base + ": " + cause);
        } catch (DecodeException foreign) {
            throw new CommandException(CommandException.NO_NODE, base + " did not answer as a Mayday node does");
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CommandException(CommandException.NO_NODE, "interrupted");
        }
    }
}

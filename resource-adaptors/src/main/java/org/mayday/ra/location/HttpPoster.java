package org.mayday.ra.location;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.PemTrustOptions;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ims.xml.Xml;
import org.mayday.ra.common.SmallVertx;
import org.mayday.settings.NodeSettings;

/** HTTP and HTTPS with a deadline and a size limit. It follows no redirect, and verifies the server's name. */
final class HttpPoster implements XmlPoster, AutoCloseable {
    private static final int LARGEST_DOCUMENT = 1 << 20;
    private static final int CONNECTIONS_PER_SERVER = 64;
    private static final int MOST_WAITING = 1000;
    /** Shorter than the idle time of common servers, so that a connection is seldom closed under a request. */
    private static final int IDLE_SECONDS = 4;

    private final Vertx vertx;
    private final HttpClient client;

    HttpPoster(NodeSettings settings) {
        HttpClientOptions http = new HttpClientOptions().setKeepAliveTimeout(IDLE_SECONDS);
        settings.tlsTrust().ifPresent(file -> http.setTrustOptions(new PemTrustOptions().addCertValue(read(file))));
        VertxOptions options = SmallVertx.options();
        settings.dnsServers()
                .forEach(server -> options.getAddressResolverOptions().addServer(IpLiteral.withPort(server)));
        vertx = Vertx.vertx(options);
        client = vertx.createHttpClient(
                http, new PoolOptions().setHttp1MaxSize(CONNECTIONS_PER_SERVER).setMaxWaitQueueSize(MOST_WAITING));
    }

    private static Buffer read(Path file) {
        try {
            byte[] pem = Files.readAllBytes(file);
            if (!new String(pem, ISO_8859_1).contains("BEGIN CERTIFICATE")) {
                throw new IllegalStateException("setting tls.trust: " + file + " holds no certificate in PEM form");
            }
            return Buffer.buffer(pem);
        } catch (IOException e) {
            throw new IllegalStateException("setting tls.trust: cannot read " + file);
        }
    }

    @Override
    public CompletableFuture<Xml> post(URI target, String mediaType, String document, long waitMillis) {
        CompletableFuture<Xml> answer = new CompletableFuture<>();
        long timer = vertx.setTimer(
                Math.max(waitMillis, 1), fired -> fail(answer, "no answer came within " + waitMillis + " ms"));
        RequestOptions options = new RequestOptions()
                .setMethod(HttpMethod.POST)
                .setAbsoluteURI(target.toASCIIString())
                .setFollowRedirects(false)
                .setConnectTimeout(Math.max(waitMillis, 1))
                .putHeader("Content-Type", mediaType + ";charset=utf-8")
                .putHeader("Accept", mediaType + ", " + PidfLo.MEDIA_TYPE + ";q=0.5")
                .putHeader("Cache-Control", "no-cache");
        client.request(options)
                .compose(request -> send(request, document, answer))
                .onFailure(failure -> fail(answer, "the request failed: " + failure.getMessage()));
        return answer.whenComplete((unused, failure) -> vertx.cancelTimer(timer));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It only frees the connection.
    private Future<HttpClientResponse> send(HttpClientRequest request, String document, CompletableFuture<Xml> answer) {
        answer.exceptionally(failure -> {
            request.reset();
            return null;
        });
        // The handlers are set before the request leaves, so that no part of the body is missed.
        request.response().onSuccess(response -> receive(response, answer));
        return request.send(Buffer.buffer(document.getBytes(UTF_8)));
    }

    private static void receive(HttpClientResponse response, CompletableFuture<Xml> answer) {
        Buffer body = Buffer.buffer();
        response.exceptionHandler(failure -> fail(answer, "the answer broke off"));
        if (response.statusCode() / 100 != 2) {
            fail(answer, "the server answered HTTP " + response.statusCode());
            return;
        }
        response.handler(chunk -> {
            if (body.length() + chunk.length() > LARGEST_DOCUMENT) {
                fail(answer, "the answer is larger than 1 MiB");
            } else {
                body.appendBuffer(chunk);
            }
        });
        response.endHandler(end -> {
            try {
                answer.complete(Xml.parse(body.getBytes()));
            } catch (UnreadableXmlException unreadable) {
                answer.completeExceptionally(unreadable);
            }
        });
    }

    private static void fail(CompletableFuture<Xml> answer, String problem) {
        answer.completeExceptionally(new IOException(problem));
    }

    @Override
    public void close() {
        SmallVertx.close(vertx);
    }
}

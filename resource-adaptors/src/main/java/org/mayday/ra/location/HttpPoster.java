package org.mayday.ra.location;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.SocketAddress;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ims.xml.Xml;
import org.mayday.ra.common.SmallVertx;
import org.mayday.ra.sip.dns.HostCache;
import org.mayday.ra.sip.dns.SipServer;
import org.mayday.settings.NodeSettings;

/** HTTP and HTTPS with a deadline and a size limit. It tries each address of a server, verifies its name, and follows no redirect. */
final class HttpPoster implements XmlPoster, AutoCloseable {
    private static final int LARGEST_DOCUMENT = 1 << 20;
    private static final int CONNECTIONS_PER_SERVER = 64;
    private static final int MOST_WAITING = 1000;
    /** Shorter than the idle time of common servers, so that a connection is seldom closed under a request. */
    private static final int IDLE_SECONDS = 4;

    private final Vertx vertx;
    private final HttpClient client;
    private final HostCache hosts;

    HttpPoster(NodeSettings settings) {
        HttpClientOptions http = new HttpClientOptions().setKeepAliveTimeout(IDLE_SECONDS);
        settings.tlsTrust().ifPresent(file -> http.setTrustOptions(PemFiles.trust("tls", file)));
        if (settings.tlsCertificate().isPresent() && settings.tlsKey().isPresent()) {
            http.setKeyCertOptions(PemFiles.identity(
                    "tls", settings.tlsCertificate().get(), settings.tlsKey().get()));
        }
        hosts = new HostCache(settings.dnsServers());
        vertx = Vertx.vertx(SmallVertx.options());
        client = vertx.createHttpClient(
                http, new PoolOptions().setHttp1MaxSize(CONNECTIONS_PER_SERVER).setMaxWaitQueueSize(MOST_WAITING));
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // A search never fails; it finds nothing.
    public CompletableFuture<Xml> post(URI target, String mediaType, String document, long waitMillis) {
        CompletableFuture<Xml> answer = new CompletableFuture<>();
        long timer = vertx.setTimer(
                Math.max(waitMillis, 1), fired -> fail(answer, "no answer came within " + waitMillis + " ms"));
        RequestOptions options = new RequestOptions()
                .setMethod(HttpMethod.POST)
                .setAbsoluteURI(target.toASCIIString())
                .setFollowRedirects(false)
                .putHeader("Content-Type", mediaType + ";charset=utf-8")
                .putHeader("Accept", mediaType + ", " + PidfLo.MEDIA_TYPE + ";q=0.5")
                .putHeader("Cache-Control", "no-cache");
        addressesOf(target)
                .thenAccept(addresses -> connect(options, addresses, waitMillis)
                        .compose(request -> send(request, target, document, answer))
                        .onFailure(failure -> fail(answer, "the request failed: " + failure.getMessage())));
        return answer.whenComplete((unused, failure) -> vertx.cancelTimer(timer));
    }

    /** Vert.x alone would use one address of one family. */
    private CompletableFuture<List<InetSocketAddress>> addressesOf(URI target) {
        int port = target.getPort() > 0 ? target.getPort() : target.getScheme().equalsIgnoreCase("https") ? 443 : 80;
        Optional<InetAddress> literal = IpLiteral.parse(target.getHost());
        if (literal.isPresent()) {
            return CompletableFuture.completedFuture(
                    Collections.singletonList(new InetSocketAddress(literal.get(), port)));
        }
        Destination server = Destination.of(SipUri.of("", new HostPort(target.getHost(), port)));
        CompletableFuture<Void> known =
                hosts.known(server).isPresent() ? CompletableFuture.completedFuture(null) : hosts.search(server);
        return known.thenApply(done -> hosts.known(server).orElse(Collections.emptyList()).stream()
                .map(SipServer::address)
                .collect(Collectors.toList()));
    }

    /** The addresses share the time, so that a dead one leaves some for the next. */
    private Future<HttpClientRequest> connect(
            RequestOptions options, List<InetSocketAddress> addresses, long waitMillis) {
        Future<HttpClientRequest> request = Future.failedFuture("the DNS has no address of " + options.getHost());
        for (InetSocketAddress address : addresses) {
            RequestOptions toAddress = new RequestOptions(options)
                    .setServer(
                            SocketAddress.inetSocketAddress(address.getPort(), IpLiteral.format(address.getAddress())))
                    .setConnectTimeout(Math.max(waitMillis / addresses.size(), 1));
            request = request.recover(failure -> client.request(toAddress));
        }
        return request;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It only frees the connection.
    private Future<HttpClientResponse> send(
            HttpClientRequest request, URI target, String document, CompletableFuture<Xml> answer) {
        answer.exceptionally(failure -> {
            request.reset();
            return null;
        });
        // The handlers are set before the request leaves, so that no part of the body is missed.
        request.response().onSuccess(response -> receive(response, target, answer));
        return request.send(Buffer.buffer(document.getBytes(UTF_8)));
    }

    private static void receive(HttpClientResponse response, URI target, CompletableFuture<Xml> answer) {
        Buffer body = Buffer.buffer();
        response.exceptionHandler(failure -> fail(answer, "the answer broke off"));
        if (response.statusCode() / 100 != 2) {
            answer.completeExceptionally(refusal(response, target));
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

    private static IOException refusal(HttpClientResponse response, URI target) {
        IOException plain = new IOException("the server answered HTTP " + response.statusCode());
        String location = response.statusCode() / 100 == 3 ? response.getHeader("Location") : null;
        try {
            return location == null ? plain : new Redirection(response.statusCode(), target.resolve(new URI(location)));
        } catch (URISyntaxException notAUrl) {
            return plain;
        }
    }

    private static void fail(CompletableFuture<Xml> answer, String problem) {
        answer.completeExceptionally(new IOException(problem));
    }

    @Override
    public void close() {
        SmallVertx.close(vertx);
        hosts.close();
    }
}

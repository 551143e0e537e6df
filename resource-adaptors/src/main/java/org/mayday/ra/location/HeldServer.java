package org.mayday.ra.location;

import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.ClientAuth;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.net.SocketAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.location.LocationObject;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.xml.Xml;
import org.mayday.ra.common.RateLimiter;
import org.mayday.ra.common.SmallVertx;
import org.mayday.ra.location.type.LocationReference;
import org.mayday.ra.store.type.Store;
import org.mayday.settings.HeldSettings;

/** Serves the node's location URIs, by HELD and by GET, and nothing else. */
final class HeldServer implements AutoCloseable {
    static final int LARGEST_REQUEST = 16 << 10;
    static final int REQUESTS_PER_SECOND = 100;
    private static final int MOST_CONNECTIONS = 512;
    private static final int MOST_CONNECTIONS_PER_ADDRESS = 64;
    private static final int CONNECTION_SECONDS = 30;
    private static final Pattern HELD_RANGE = Pattern.compile("application/(held\\+xml|\\*)|\\*/\\*");

    private final Vertx vertx = Vertx.vertx(SmallVertx.options());
    private final RateLimiter limiter = new RateLimiter(System::nanoTime);
    /** The peers' addresses, one for each connection. Only the event loop uses it. */
    private final List<String> connected = new ArrayList<>();

    private final Supplier<Store> store;
    private final Consumer<String> log;

    HeldServer(HeldSettings settings, InetSocketAddress address, Supplier<Store> store, Consumer<String> log) {
        this.store = store;
        this.log = log;
        try {
            vertx.createHttpServer(options(settings))
                    .connectionHandler(this::admit)
                    .exceptionHandler(refusedHandshake -> {})
                    .requestHandler(this::receive)
                    .listen(SocketAddress.inetSocketAddress(address))
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
        } catch (RuntimeException failure) {
            close();
            throw new IllegalStateException("held.listen: cannot listen on " + IpLiteral.withPort(address) + ": "
                    + XmlPoster.problemOf(failure));
        }
    }

    private static HttpServerOptions options(HeldSettings settings) {
        HttpServerOptions options =
                new HttpServerOptions().setHttp2ClearTextEnabled(false).setHandle100ContinueAutomatically(true);
        if (settings.certificate().isPresent() && settings.key().isPresent()) {
            options.setSsl(true)
                    .setKeyCertOptions(PemFiles.identity(
                            "held", settings.certificate().get(), settings.key().get()));
        }
        settings.trust()
                .ifPresent(file ->
                        options.setClientAuth(ClientAuth.REQUIRED).setTrustOptions(PemFiles.trust("held", file)));
        return options;
    }

    /** A connection has a fixed life, so that a slow client cannot hold one. */
    private void admit(HttpConnection connection) {
        String peer = connection.remoteAddress().hostAddress();
        connected.add(peer);
        long timer = vertx.setTimer(
                TimeUnit.SECONDS.toMillis(CONNECTION_SECONDS), fired -> connection.shutdown(2, TimeUnit.SECONDS));
        connection.closeHandler(closed -> {
            connected.remove(peer);
            vertx.cancelTimer(timer);
        });
        if (connected.size() > MOST_CONNECTIONS
                || Collections.frequency(connected, peer) > MOST_CONNECTIONS_PER_ADDRESS) {
            connection.close();
        }
    }

    private void receive(HttpServerRequest request) {
        HttpServerResponse response = request.response().putHeader("Cache-Control", "no-store");
        if (!IpLiteral.parse(request.remoteAddress().hostAddress())
                .map(peer -> limiter.admits(peer, REQUESTS_PER_SECOND))
                .orElse(true)) {
            response.setStatusCode(429).putHeader("Retry-After", "1").end();
            return;
        }
        Buffer body = Buffer.buffer();
        request.exceptionHandler(brokenOff -> {});
        request.handler(chunk -> {
            if (body.length() + chunk.length() <= LARGEST_REQUEST) {
                body.appendBuffer(chunk);
            } else if (!response.ended()) {
                response.setStatusCode(413)
                        .end()
                        .onComplete(sent -> request.connection().close());
            }
        });
        request.endHandler(end -> {
            if (!response.ended()) {
                answer(request, body);
            }
        });
    }

    /** Only the end of the path counts, as a proxy in front may serve {@code held.url} under any prefix. */
    private void answer(HttpServerRequest request, Buffer body) {
        String path = String.valueOf(request.path());
        Optional<LocationReference> reference = LocationReference.at(
                path.substring(path.lastIndexOf('/') + 1), store.get(), System.currentTimeMillis());
        if (reference.isPresent()) {
            send(request, body, reference.get().location);
            String line = whoAsks(request) + " has asked for the location of the call " + reference.get().callId + ": "
                    + request.response().getStatusCode();
            log.accept(line.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?"));
        } else {
            request.response().setStatusCode(404).end();
        }
    }

    private static void send(HttpServerRequest request, Buffer body, LocationObject location) {
        HttpServerResponse response = request.response();
        String accept = headerOf(request, "Accept", "*/*");
        boolean takesHeld = HELD_RANGE.matcher(accept).find();
        boolean posted = request.method().equals(HttpMethod.POST);
        if (!posted && !request.method().equals(HttpMethod.GET)) {
            response.setStatusCode(405).putHeader("Allow", "GET, POST").end();
        } else if (!posted
                && accept.contains(PidfLo.MEDIA_TYPE)
                && !accept.contains(Held.MEDIA_TYPE)
                && !location.isEmpty()) {
            response.putHeader("Content-Type", PidfLo.MEDIA_TYPE + ";charset=utf-8")
                    .end(Xml.DECLARATION + location.toXml());
        } else if (posted
                ? !headerOf(request, "Content-Type", "").startsWith(Held.MEDIA_TYPE)
                : !takesHeld && !accept.contains(PidfLo.MEDIA_TYPE)) {
            response.setStatusCode(406).end();
        } else {
            response.putHeader("Content-Type", Held.MEDIA_TYPE + ";charset=utf-8")
                    .end(oneLine(posted ? HeldResponse.to(body.getBytes(), location) : HeldResponse.of(location)));
        }
    }

    private static String headerOf(HttpServerRequest request, String name, String absent) {
        return Objects.toString(request.getHeader(name), absent).toLowerCase(Locale.ROOT);
    }

    private static String whoAsks(HttpServerRequest request) {
        String address = request.remoteAddress().hostAddress();
        try {
            return request.isSSL() ? request.sslSession().getPeerPrincipal().getName() + " at " + address : address;
        } catch (SSLPeerUnverifiedException withoutCertificate) {
            return address;
        }
    }

    @Override
    public void close() {
        SmallVertx.close(vertx);
    }

    /** By default Kamailio's HTTP client keeps only the first line of a body. */
    private static String oneLine(String xml) {
        return xml.replace('\n', ' ');
    }
}

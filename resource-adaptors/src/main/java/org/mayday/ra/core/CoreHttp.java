package org.mayday.ra.core;

import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.json.JsonObject;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.core.net.PemTrustOptions;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.IpLiteral;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.common.JsonFields;
import org.mayday.ra.common.SmallVertx;
import org.mayday.settings.NodeSettings;

/** JSON over HTTP on one thread, with a deadline and a size limit. It follows no redirect, and verifies a server's name. */
public final class CoreHttp implements Executor, AutoCloseable {
    private static final int LARGEST_BODY = 1 << 20;
    private static final int CONNECTIONS_PER_SERVER = 8;
    private static final int MOST_WAITING = 1000;

    /** Shorter than the idle time of common servers, so that a connection is seldom closed under a request. */
    private static final int IDLE_SECONDS = 4;

    public final Vertx vertx;
    private final Context thread;
    private final HttpClient client;
    private final Alarms alarms;

    /** HTTP/2 in clear is spoken with prior knowledge, as 5G functions do. */
    public CoreHttp(NodeSettings settings, HttpVersion version, Alarms alarms) {
        this.alarms = alarms;
        HttpClientOptions http = new HttpClientOptions()
                .setProtocolVersion(version)
                .setHttp2ClearTextUpgrade(false)
                .setUseAlpn(version == HttpVersion.HTTP_2)
                .setKeepAliveTimeout(IDLE_SECONDS);
        settings.tlsTrust().ifPresent(file -> http.setTrustOptions(new PemTrustOptions().addCertPath(file.toString())));
        identityOf(settings).ifPresent(http::setKeyCertOptions);
        VertxOptions options = SmallVertx.options();
        settings.dnsServers()
                .forEach(server -> options.getAddressResolverOptions().addServer(IpLiteral.withPort(server)));
        vertx = Vertx.vertx(options);
        thread = vertx.getOrCreateContext();
        client = vertx.createHttpClient(
                http, new PoolOptions().setHttp1MaxSize(CONNECTIONS_PER_SERVER).setMaxWaitQueueSize(MOST_WAITING));
    }

    /** The node's certificate, if it has one. */
    public static Optional<PemKeyCertOptions> identityOf(NodeSettings settings) {
        return settings.tlsCertificate()
                .flatMap(chain -> settings.tlsKey()
                        .map(key -> new PemKeyCertOptions()
                                .setCertPath(chain.toString())
                                .setKeyPath(key.toString())));
    }

    @Override
    public void execute(Runnable task) {
        thread.runOnContext(
                nothing -> alarms.guarded("a task of the core's adaptor", task).run());
    }

    /** Runs a task on the thread, now and then again and again. */
    public void repeat(String where, Duration interval, Runnable task) {
        Runnable guarded = alarms.guarded(where, task);
        execute(() -> {
            vertx.setPeriodic(interval.toMillis(), timer -> guarded.run());
            guarded.run();
        });
    }

    public void get(String url, Duration wait, Consumer<HttpReply> consumer) {
        send(HttpMethod.GET, url, null, wait, consumer);
    }

    /** To be called on the thread, where the consumer is then called exactly once. */
    public void send(
            HttpMethod method, String url, @Nullable JsonObject body, Duration wait, Consumer<HttpReply> consumer) {
        Promise<HttpReply> reply = Promise.promise();
        long timer = vertx.setTimer(
                wait.toMillis(),
                fired -> reply.tryComplete(HttpReply.none("did not answer in " + wait.toMillis() + " ms")));
        reply.future().onSuccess(result -> {
            vertx.cancelTimer(timer);
            execute(() -> consumer.accept(result));
        });
        Future.<Void>succeededFuture()
                .compose(nothing -> client.request(new RequestOptions()
                        .setMethod(method)
                        .setAbsoluteURI(url)
                        .setConnectTimeout(wait.toMillis())))
                .compose(request -> transmit(request, body, reply))
                .onFailure(failure -> reply.tryComplete(HttpReply.none("cannot be reached: " + failure.getMessage())));
    }

    private static Future<HttpClientResponse> transmit(
            HttpClientRequest request, @Nullable JsonObject body, Promise<HttpReply> reply) {
        reply.future().onSuccess(result -> {
            if (!result.isAnswer()) {
                request.reset();
            }
        });
        // The handlers are set before the request leaves, so that no part of the body is missed.
        request.response().onSuccess(response -> receive(response, reply));
        if (body == null) {
            return request.send();
        }
        boolean patches = request.getMethod().equals(HttpMethod.PATCH);
        return request.putHeader("Content-Type", patches ? "application/merge-patch+json" : "application/json")
                .send(body.toBuffer());
    }

    private static void receive(HttpClientResponse response, Promise<HttpReply> reply) {
        Buffer body = Buffer.buffer();
        response.exceptionHandler(failure -> reply.tryComplete(HttpReply.none("broke its answer off")));
        response.handler(chunk -> {
            if (body.length() + chunk.length() > LARGEST_BODY) {
                reply.tryComplete(HttpReply.none("gave an answer of more than 1 MiB"));
            } else {
                body.appendBuffer(chunk);
            }
        });
        response.endHandler(end -> reply.tryComplete(
                HttpReply.of(response.statusCode(), response.getHeader("Location"), JsonFields.parse(body))));
    }

    @Override
    public void close() {
        SmallVertx.close(vertx);
    }
}

package org.mayday.ra.admin;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.impl.VertxBuilder;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.core.net.SocketAddress;
import io.vertx.ext.web.Router;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.mayday.ims.IpLiteral;
import org.mayday.ra.admin.auth.AccessControl;
import org.mayday.ra.common.SmallVertx;
import org.mayday.settings.NodeSettings;

/** The HTTP listener, on threads of its own. */
final class AdminServer implements AutoCloseable {
    /** Longer than the largest import, during which its connection is silent. */
    private static final int IDLE_SECONDS = 3600;

    /** So that a long search or check does not hold up the console. */
    private static final int WORKERS = 3;

    private final AdminConnections connections = new AdminConnections();
    private final Vertx vertx;

    /** Throws with one line if the address cannot be bound. */
    AdminServer(NodeSettings settings, AccessControl access, Consumer<Router> routes) {
        InetSocketAddress address = settings.adminListen();
        Optional<PemKeyCertOptions> identity = settings.operations()
                .certificate()
                .flatMap(chain -> settings.operations().key().map(key -> identity(chain, key)));
        vertx = new VertxBuilder(SmallVertx.options()
                        .setWorkerPoolSize(WORKERS)
                        .setMaxWorkerExecuteTime(TimeUnit.SECONDS.toNanos(IDLE_SECONDS)))
                .findTransport(connections)
                .init()
                .vertx();
        Router router = Router.router(vertx);
        routes.accept(router);
        HttpServerOptions options =
                new HttpServerOptions().setIdleTimeout(IDLE_SECONDS).setHttp2ClearTextEnabled(false);
        identity.ifPresent(pem -> options.setSsl(true).setKeyCertOptions(pem));
        try {
            await(vertx.createHttpServer(options)
                    .requestHandler(request -> serve(request, access, router))
                    .listen(SocketAddress.inetSocketAddress(address)));
        } catch (CompletionException refused) {
            close();
            Throwable cause = refused.getCause() == null ? refused : refused.getCause();
            if (identity.isPresent() && !(cause instanceof SocketException)) {
                throw new IllegalStateException("settings admin.certificate and admin.key: " + cause.getMessage());
            }
            throw new IllegalStateException("setting admin.listen: cannot listen on " + IpLiteral.withPort(address)
                    + ": " + cause.getMessage());
        }
    }

    private void serve(HttpServerRequest request, AccessControl access, Router router) {
        if (request.response().writeQueueFull()) {
            // It asks for more without reading what it was sent.
            connections.drop(request);
        } else {
            connections.served(request, access.clientOf(request).isPresent());
            request.response().putHeader("Cache-Control", "no-store").putHeader("X-Content-Type-Options", "nosniff");
            router.handle(request);
        }
    }

    @Override
    public void close() {
        SmallVertx.close(vertx);
    }

    private static PemKeyCertOptions identity(Path chain, Path key) {
        return new PemKeyCertOptions()
                .setCertValue(read("admin.certificate", chain))
                .setKeyValue(read("admin.key", key));
    }

    private static Buffer read(String setting, Path file) {
        try {
            return Buffer.buffer(Files.readAllBytes(file));
        } catch (IOException unreadable) {
            throw new IllegalStateException("setting " + setting + ": cannot read " + file);
        }
    }

    private static void await(Future<?> outcome) {
        outcome.toCompletionStage().toCompletableFuture().join();
    }
}

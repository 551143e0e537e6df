package org.mayday.ops.lab.core;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.handler.BodyHandler;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.mayday.ra.common.SmallVertx;

/** A server on a free loopback port, for HTTP/1.1 and HTTP/2. It has a thread of its own. */
final class LabHttpServer implements AutoCloseable {
    final Vertx vertx = Vertx.vertx(SmallVertx.options().setUseDaemonThread(true));
    final Router router = Router.router(vertx);
    final String url;

    LabHttpServer(Optional<PemKeyCertOptions> identity) {
        HttpServerOptions options = new HttpServerOptions();
        identity.ifPresent(pem -> options.setSsl(true).setUseAlpn(true).setKeyCertOptions(pem));
        router.route().handler(BodyHandler.create(false));
        int port = joined(vertx.createHttpServer(options).requestHandler(router).listen(0, "127.0.0.1"))
                .actualPort();
        url = (identity.isPresent() ? "https" : "http") + "://127.0.0.1:" + port;
    }

    static <T> T joined(Future<T> outcome) {
        return outcome.toCompletionStage()
                .toCompletableFuture()
                .orTimeout(20, TimeUnit.SECONDS)
                .join();
    }

    @Override
    public void close() {
        SmallVertx.close(vertx);
    }
}

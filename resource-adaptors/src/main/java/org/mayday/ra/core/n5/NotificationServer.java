package org.mayday.ra.core.n5;

import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.json.JsonObject;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.core.net.SocketAddress;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.mayday.ims.IpLiteral;
import org.mayday.ra.common.JsonFields;
import org.mayday.ra.core.CoreHttp;
import org.mayday.settings.NodeSettings;

/** Takes the PCF's events and terminations at {@code n5.listen} (TS 29.514 4.2.5). It has TLS if the PCFs have. */
final class NotificationServer {
    private static final int LARGEST_BODY = 64 << 10;
    private static final int IDLE_SECONDS = 120;

    private final String root;

    /** Throws with one line if the address cannot be bound. */
    NotificationServer(
            CoreHttp http,
            NodeSettings settings,
            InetSocketAddress address,
            Function<String, Optional<N5Session>> sessions) {
        List<String> servers = new ArrayList<>(settings.core().pcfs());
        settings.core().bsf().ifPresent(servers::add);
        Optional<PemKeyCertOptions> identity =
                CoreHttp.identityOf(settings).filter(any -> servers.stream().allMatch(url -> url.startsWith("https:")));
        root = (identity.isPresent() ? "https://" : "http://") + IpLiteral.withPort(address) + "/n5/";
        HttpServerOptions options = new HttpServerOptions().setIdleTimeout(IDLE_SECONDS);
        identity.ifPresent(pem -> options.setSsl(true).setUseAlpn(true).setKeyCertOptions(pem));
        Router router = Router.router(http.vertx);
        router.post().handler(BodyHandler.create(false).setBodyLimit(LARGEST_BODY));
        router.post("/n5/:id/notify").handler(call -> serve(call, sessions, N5Session::notified));
        router.post("/n5/:id/terminate").handler(call -> serve(call, sessions, N5Session::terminated));
        router.route()
                .failureHandler(call -> call.response()
                        .setStatusCode(Math.max(call.statusCode(), 400))
                        .end());
        try {
            http.vertx
                    .createHttpServer(options)
                    .requestHandler(router)
                    .listen(SocketAddress.inetSocketAddress(address))
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
        } catch (CompletionException refused) {
            Throwable cause = refused.getCause() == null ? refused : refused.getCause();
            throw new IllegalStateException(
                    "setting n5.listen: cannot listen on " + IpLiteral.withPort(address) + ": " + cause.getMessage());
        }
    }

    String uriOf(String sessionId) {
        return root + sessionId;
    }

    private static void serve(
            RoutingContext call,
            Function<String, Optional<N5Session>> sessions,
            BiConsumer<N5Session, JsonObject> action) {
        Optional<N5Session> session = sessions.apply(call.pathParam("id"));
        JsonObject body = call.body().isEmpty()
                ? new JsonObject()
                : JsonFields.parse(call.body().buffer());
        boolean malformed = body.isEmpty() && !call.body().isEmpty();
        call.response()
                .setStatusCode(!session.isPresent() ? 404 : malformed ? 400 : 204)
                .end();
        session.filter(any -> !malformed).ifPresent(known -> action.accept(known, body));
    }
}

package org.mayday.ra.admin.api;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.Router;
import java.text.Normalizer;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.mayday.profiles.table.ColumnSyntax;
import org.mayday.ra.admin.auth.AccessControl;
import org.mayday.ra.admin.auth.Client;
import org.mayday.ra.admin.auth.Sessions;
import org.mayday.ra.admin.auth.SignInThrottle;

/** {@code /api/session}: signing in with a name and a password, and out again. */
public final class SessionApi {
    private static final String PATH = "/api/session";
    private static final int MOST_WAITING = 8;

    private final Sessions sessions;
    private final AccessControl access;
    private final Health health;
    private final Replies replies;
    private final SignInThrottle throttle = new SignInThrottle(System::nanoTime);
    private final Semaphore waiting = new Semaphore(MOST_WAITING);

    public SessionApi(Sessions sessions, AccessControl access, Health health, Replies replies) {
        this.sessions = sessions;
        this.access = access;
        this.health = health;
        this.replies = replies;
    }

    public void addOpenRoutes(Router router) {
        router.post("/api/sign-in")
                .handler(call -> replies.sendLater(
                        call.request(), SmallBody.of(call.request()).compose(body -> signIn(call.request(), body))));
    }

    public void addTo(Router router) {
        router.get(PATH).handler(call -> replies.send(call.request(), 200, describe(call.request())));
        router.delete(PATH).handler(call -> {
            sessions.end(AccessControl.tokenOf(call.request()));
            replies.send(call.request(), 200, new JsonObject());
        });
    }

    private JsonObject describe(HttpServerRequest request) {
        Optional<Client> client = access.clientOf(request);
        return new JsonObject()
                .put("name", client.flatMap(known -> known.user).orElse(null))
                .put("role", client.map(known -> known.role.toString()).orElse(null));
    }

    private Future<JsonObject> signIn(HttpServerRequest request, JsonObject body) {
        String name = Normalizer.normalize(body.getString("name", "").trim(), Normalizer.Form.NFC);
        String address = request.remoteAddress().hostAddress();
        if (name.isEmpty() || name.length() > ColumnSyntax.MAX_LENGTH) {
            throw new ApiException(400, "this needs a name and a password");
        }
        if (!health.isLoaded()) {
            throw new ApiException(503, Health.LOADING);
        }
        if (waiting.availablePermits() == 0 || !throttle.admits(name, address) || !waiting.tryAcquire()) {
            request.response().putHeader("Retry-After", Long.toString(60 * SignInThrottle.PAUSE.toMinutes()));
            throw new ApiException(
                    429, "there have been too many tries; wait " + SignInThrottle.PAUSE.toMinutes() + " minutes");
        }
        // In order, so that hashing takes one core at most.
        return Vertx.currentContext()
                .executeBlocking(() -> sessions.begin(name, body.getString("password", "")), true)
                .onComplete(done -> waiting.release())
                .map(token -> conclude(request, name, token));
    }

    /** A name that failed is not logged, as people type their passwords there. */
    private JsonObject conclude(HttpServerRequest request, String name, Optional<String> token) {
        replies.audit(request, token.isPresent() ? "Sign-in of " + name : "Failed sign-in");
        if (!token.isPresent()) {
            throw new ApiException(401, "the name or the password is wrong");
        }
        throttle.succeeded(name, request.remoteAddress().hostAddress());
        return new JsonObject().put("token", token.get());
    }
}

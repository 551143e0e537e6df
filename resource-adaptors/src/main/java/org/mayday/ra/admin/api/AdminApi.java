package org.mayday.ra.admin.api;

import io.vertx.core.Handler;
import io.vertx.core.http.HttpServerRequest;
import org.mayday.profiles.model.Tables;
import org.mayday.ra.admin.auth.AdminToken;
import org.mayday.ra.config.Provisioning;

/** The door of the admin API: what is open to all, and what needs the token. */
public final class AdminApi implements Handler<HttpServerRequest> {
    /** Nothing here tells of a call or a table. */
    public final Endpoints open = new Endpoints();

    public final Endpoints guarded = new Endpoints();

    private final AdminToken token;
    private final Provisioning provisioning;
    private final Replies replies;

    public AdminApi(AdminToken token, Provisioning provisioning, Replies replies) {
        this.token = token;
        this.provisioning = provisioning;
        this.replies = replies;
    }

    @Override
    public void handle(HttpServerRequest request) {
        request.response().putHeader("Cache-Control", "no-store").putHeader("X-Content-Type-Options", "nosniff");
        try {
            if (!open.serve(request)) {
                serveGuarded(request);
            }
        } catch (RuntimeException failure) {
            replies.refuse(request, failure);
        }
    }

    public boolean authorizes(HttpServerRequest request) {
        return token.authorizes(request.getHeader("Authorization"));
    }

    private void serveGuarded(HttpServerRequest request) {
        if (!authorizes(request)) {
            request.response().putHeader("WWW-Authenticate", "Bearer");
            throw new ApiException(401, "this needs the header Authorization: Bearer with the node's admin token");
        }
        if (!provisioning.isLoaded()) {
            throw new ApiException(503, "the profile tables are being loaded");
        }
        if (!guarded.serve(request)) {
            boolean table = String.valueOf(request.path()).startsWith(ProfilesApi.PATH + "/");
            throw new ApiException(
                    404,
                    table ? "there is no such table; the tables are " + Tables.ALL : "there is nothing at this path");
        }
    }
}

package org.mayday.ra.admin.api;

import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.mayday.profiles.model.Tables;
import org.mayday.profiles.rows.UserRole;
import org.mayday.ra.admin.auth.AccessControl;
import org.mayday.ra.admin.auth.Client;

/** What all routes share: the check of the token, and errors in JSON. Routes match in the order in which they are added. */
public final class AdminApi {
    private final Router router;
    private final Replies replies;

    public AdminApi(Router router, Replies replies) {
        this.router = router;
        this.replies = replies;
    }

    /** The routes added before this are open to all, so they must tell nothing of a call or a table. */
    public void guardFurtherRoutes(AccessControl access, Health health) {
        List<Route> open = router.getRoutes();
        router.route().handler(call -> {
            refuseOtherMethods(call, open);
            Optional<Client> client = access.clientOf(call.request());
            // Until then, a user's token cannot be told from a wrong one.
            if (!health.isLoaded() && !AccessControl.tokenOf(call.request()).isEmpty()) {
                throw new ApiException(503, Health.LOADING);
            }
            if (!client.isPresent()) {
                call.response().putHeader("WWW-Authenticate", "Bearer");
                throw new ApiException(
                        401,
                        "this needs the header Authorization: Bearer with the node's admin token, or a user's from /api/sign-in");
            }
            UserRole needed = AccessControl.roleFor(call.request());
            if (!client.get().role.includes(needed)) {
                throw new ApiException(403, "this needs the role " + needed);
            }
            call.next();
        });
    }

    /** Comes after the last route. */
    public void refuseOtherRequests() {
        List<Route> routes = router.getRoutes();
        // So "/console/../api/status" matches nothing, and a path that cannot be decoded gets 404 like any other.
        routes.forEach(route -> route.useNormalizedPath(false));
        router.route()
                .handler(call -> {
                    refuseOtherMethods(call, routes);
                    boolean table = String.valueOf(call.request().path()).startsWith(ProfilesApi.PATH + "/");
                    throw new ApiException(
                            404,
                            table
                                    ? "there is no such table; the tables are " + Tables.ALL
                                    : "there is nothing at this path");
                })
                .failureHandler(this::refuse);
    }

    /** Vert.x gives a status, with or without a cause, for a request that it cannot route. */
    private void refuse(RoutingContext call) {
        boolean unroutable = call.statusCode() >= 400 && call.statusCode() < 500;
        replies.refuse(
                call.request(),
                unroutable
                        ? new ApiException(call.statusCode(), "the request needs a path and a Host header")
                        : call.failure());
    }

    private static void refuseOtherMethods(RoutingContext call, List<Route> routes) {
        String allowed = routes.stream()
                .filter(route -> route.getPath() != null
                        && route.getPath().equals(call.request().path()))
                .flatMap(route -> route.methods().stream())
                .map(HttpMethod::name)
                .collect(Collectors.joining(", "));
        if (!allowed.isEmpty()) {
            call.response().putHeader("Allow", allowed);
            throw new ApiException(405, "this path takes " + allowed);
        }
    }
}

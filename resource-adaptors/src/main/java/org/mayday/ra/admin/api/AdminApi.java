package org.mayday.ra.admin.api;

import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.stream.Collectors;
import org.mayday.profiles.model.Tables;
import org.mayday.ra.admin.auth.AdminToken;

/** What all routes share: the check of the token, and errors in JSON. Routes match in the order in which they are added. */
public final class AdminApi {
    private final Router router;
    private final Replies replies;

    public AdminApi(Router router, Replies replies) {
        this.router = router;
        this.replies = replies;
    }

    /** The routes added before this are open to all, so they must tell nothing of a call or a table. */
    public void guardFurtherRoutes(AdminToken token, Health health) {
        List<Route> open = router.getRoutes();
        router.route().handler(call -> {
            refuseOtherMethods(call, open);
            if (!token.authorizes(call.request().getHeader("Authorization"))) {
                call.response().putHeader("WWW-Authenticate", "Bearer");
                throw new ApiException(401, "this needs the header Authorization: Bearer with the node's admin token");
            }
            if (!health.isLoaded()) {
                throw new ApiException(503, Health.LOADING);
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

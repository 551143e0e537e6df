package org.mayday.ra.admin.api;

import io.vertx.core.Handler;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Who serves which method at which path. */
public final class Endpoints {
    private final Map<String, Map<HttpMethod, Handler<HttpServerRequest>>> paths = new HashMap<>();

    Endpoints on(HttpMethod method, String path, Handler<HttpServerRequest> handler) {
        paths.computeIfAbsent(path, any -> new LinkedHashMap<>()).put(method, handler);
        return this;
    }

    public Endpoints get(String path, Handler<HttpServerRequest> handler) {
        return on(HttpMethod.GET, path, handler);
    }

    /** False if there is nothing at the request's path. */
    boolean serve(HttpServerRequest request) {
        Map<HttpMethod, Handler<HttpServerRequest>> methods = paths.get(request.path());
        if (methods == null) {
            return false;
        }
        Handler<HttpServerRequest> handler = methods.get(request.method());
        if (handler == null) {
            String allowed = methods.keySet().stream().map(HttpMethod::name).collect(Collectors.joining(", "));
            request.response().putHeader("Allow", allowed);
            throw new ApiException(405, "this path takes " + allowed);
        }
        handler.handle(request);
        return true;
    }
}

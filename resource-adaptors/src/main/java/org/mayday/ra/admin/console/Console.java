package org.mayday.ra.admin.console;

import io.vertx.core.Handler;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.io.IOUtils;
import org.mayday.ra.admin.api.AdminApi;
import org.mayday.ra.admin.api.Replies;
import org.mayday.settings.OperationsSettings;

/** Serves the console's files and the API's description. The browser is told to ask no other host for anything but tiles. */
public final class Console {
    private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/dist/";
    private static final List<String> MODULES =
            Arrays.asList("app", "api", "dom", "calls", "ladder", "map", "tables", "changes", "health");
    private static final String SCRIPT = "text/javascript";
    private static final String STYLE = "text/css";

    private final OperationsSettings settings;
    private final Replies replies;
    private final String policy;

    public Console(OperationsSettings settings, Replies replies) {
        this.settings = settings;
        this.replies = replies;
        String tileHost = settings.tiles()
                .map(url -> " " + url.substring(0, url.indexOf('/', "https://".length())))
                .orElse("");
        policy = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self' data:"
                + tileHost + "; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    }

    public void addTo(AdminApi api) {
        api.open
                .get("/", file("index.html", "text/html"))
                .get("/console/console.css", file("console.css", STYLE))
                .get("/console/icon.svg", file("icon.svg", "image/svg+xml"))
                .get("/console/leaflet.css", file(LEAFLET + "leaflet.css", STYLE))
                .get("/console/leaflet.js", file(LEAFLET + "leaflet.js", SCRIPT))
                .get("/openapi.yaml", file("/org/mayday/ra/admin/openapi.yaml", "application/yaml"));
        MODULES.forEach(module -> api.open.get("/console/" + module + ".js", file("" + module + ".js", SCRIPT)));
        api.guarded.get(
                "/api/console",
                request -> replies.send(
                        request,
                        200,
                        new JsonObject()
                                .put("tiles", settings.tiles().orElse(null))
                                .put("tilesCredit", settings.tilesCredit().orElse(null))));
    }

    private Handler<HttpServerRequest> file(String resource, String type) {
        byte[] content = read(resource);
        return request -> request.response()
                .putHeader("Content-Type", type + "; charset=utf-8")
                .putHeader("Content-Security-Policy", policy)
                .end(Buffer.buffer(content));
    }

    private static byte[] read(String resource) {
        try (InputStream in = Objects.requireNonNull(Console.class.getResourceAsStream(resource), resource)) {
            return IOUtils.toByteArray(in);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

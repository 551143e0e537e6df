package org.mayday.ra.admin.console;

import io.vertx.core.Handler;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.io.IOUtils;
import org.mayday.ra.admin.api.Replies;
import org.mayday.settings.OperationsSettings;

/** Serves the console's files and the API's description. The browser is told to ask no other host for anything but tiles. */
public final class Console {
    private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/dist/";
    private static final List<String> MODULES =
            Arrays.asList(("api app call-detail call-search call-words calls changes desk desk-map dom health"
                            + " import-form ladder map preview refill row-editor session tables trace")
                    .split(" ", -1));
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

    public void addOpenRoutes(Router router) {
        router.get("/").handler(file("index.html", "text/html"));
        router.get("/console/console.css").handler(file("console.css", STYLE));
        router.get("/console/icon.svg").handler(file("icon.svg", "image/svg+xml"));
        router.get("/console/leaflet.css").handler(file(LEAFLET + "leaflet.css", STYLE));
        router.get("/console/leaflet.js").handler(file(LEAFLET + "leaflet.js", SCRIPT));
        router.get("/openapi.yaml").handler(file("/org/mayday/ra/admin/openapi.yaml", "application/yaml"));
        MODULES.forEach(module -> router.get("/console/" + module + ".js").handler(file(module + ".js", SCRIPT)));
    }

    public void addTo(Router router) {
        JsonObject map = new JsonObject()
                .put("tiles", settings.tiles().orElse(null))
                .put("tilesCredit", settings.tilesCredit().orElse(null));
        router.get("/api/console").handler(call -> replies.send(call.request(), 200, map));
    }

    private Handler<RoutingContext> file(String resource, String type) {
        byte[] content = read(resource);
        return call -> call.response()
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

package org.mayday.tests.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.SSLContext;
import org.mayday.ims.sip.HostPort;

/** A scripted HELD or LoST server on loopback. */
public final class WebServer implements AutoCloseable {
    private final HttpServer server;
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private volatile int status = 200;
    private volatile String body;

    /** With a null body it never answers. */
    public WebServer(String body) throws IOException {
        this(HttpServer.create(new InetSocketAddress(FlowTest.LOOPBACK, 0), 0), body);
    }

    public WebServer(SSLContext tls, String body) throws IOException {
        this(HttpsServer.create(new InetSocketAddress(FlowTest.LOOPBACK, 0), 0), body, tls);
    }

    private WebServer(HttpServer server, String body, SSLContext... tls) {
        this.server = server;
        this.body = body;
        if (server instanceof HttpsServer secure) {
            secure.setHttpsConfigurator(new HttpsConfigurator(tls[0]));
        }
        server.createContext("/", this::serve);
        server.start();
    }

    private void serve(HttpExchange exchange) throws IOException {
        requests.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        if (body != null) {
            exchange.getResponseHeaders().add("Location", body.startsWith("http") ? body : "/");
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(body.getBytes(UTF_8));
            exchange.close();
        }
    }

    public void redirectTo(String url) {
        status = 307;
        body = url;
    }

    public String url() {
        return (server instanceof HttpsServer ? "https://" : "http://") + HostPort.of(server.getAddress()) + "/";
    }

    public List<String> requests() {
        return requests;
    }

    @Override
    public void close() {
        server.stop(0);
    }
}

package org.mayday.ra.admin.auth;

import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.mayday.profiles.rows.UserRole;

/** Tells who has sent a request, and which role it needs. */
public final class AccessControl {
    private static final String SCHEME = "Bearer ";
    private static final List<String> FOR_OPERATORS = Arrays.asList(
            "DELETE /api/calls/live", "POST /api/calls/missed", "POST /api/checks", "POST /api/notifications/test");

    private final AdminToken adminToken;
    private final Optional<String> metricsToken;
    private final Sessions sessions;

    public AccessControl(AdminToken adminToken, Optional<String> metricsToken, Sessions sessions) {
        this.adminToken = adminToken;
        this.metricsToken = metricsToken;
        this.sessions = sessions;
    }

    public static String tokenOf(HttpServerRequest request) {
        String header = Objects.toString(request.getHeader("Authorization"), "");
        return header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
                ? header.substring(SCHEME.length()).trim()
                : "";
    }

    /** Empty without a token that holds. The scrape token holds for the metrics alone. */
    public Optional<Client> clientOf(HttpServerRequest request) {
        String token = tokenOf(request);
        if (adminToken.is(token)) {
            return Optional.of(Client.ADMIN_TOKEN);
        }
        byte[] shown = token.getBytes(StandardCharsets.UTF_8);
        boolean scrapes = metricsToken
                .filter(own -> MessageDigest.isEqual(shown, own.getBytes(StandardCharsets.UTF_8)))
                .isPresent();
        if (scrapes && "/metrics".equals(request.path())) {
            return Optional.of(new Client(Optional.empty(), UserRole.VIEWER));
        }
        return sessions.clientOf(token);
    }

    /** What is no reading needs an admin, unless it is listed. Vert.x routes a path with a last slash like one without. */
    public static UserRole roleFor(HttpServerRequest request) {
        String path = String.valueOf(request.path());
        String action = request.method() + " " + path;
        if (action.equals("DELETE /api/session")
                || (request.method().equals(HttpMethod.GET) && !path.startsWith("/api/backup"))) {
            return UserRole.VIEWER;
        }
        return FOR_OPERATORS.contains(action) ? UserRole.OPERATOR : UserRole.ADMIN;
    }

    /** Such as "by ada from 192.0.2.7", for a log. */
    public String describe(HttpServerRequest request) {
        String user = clientOf(request)
                .flatMap(client -> client.user)
                .map(name -> "by " + name + " ")
                .orElse("");
        return user + "from " + request.remoteAddress().hostAddress();
    }
}

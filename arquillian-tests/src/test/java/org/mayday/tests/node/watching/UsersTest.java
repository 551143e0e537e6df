package org.mayday.tests.node.watching;

import static java.net.http.HttpRequest.BodyPublishers.ofString;
import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.json.JsonObject;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.WithSettings;

/** Users sign in, and may do what their roles allow. */
class UsersTest extends FlowTest {
    private static final String SCRAPE = "scrape-token-0123456789";

    @RegisterExtension
    static final WithSettings SETTINGS = new WithSettings(Map.of("metrics.token", SCRAPE));

    private static HttpResponse<String> signIn(String name, String password) {
        return node.send(node.anonymous("/api/sign-in")
                .POST(ofString(new JsonObject()
                        .put("name", name)
                        .put("password", password)
                        .encode())));
    }

    private static String tokenOf(String name, String role) {
        assertThat(node.command("profile", "set", "users", name, "role=" + role, "password=wörd of " + name))
                .startsWith("0 ")
                .doesNotContain("wörd");
        return new JsonObject(signIn(name, "wörd of " + name).body()).getString("token");
    }

    private static int status(String token, String request) {
        String[] words = request.split(" ");
        return node.send(node.anonymous(words[1])
                        .header("Authorization", "Bearer " + token)
                        .method(words[0], ofString("{}")))
                .statusCode();
    }

    @ParameterizedTest
    @CsvSource({"viewer,200 403 403 403 403 403", "operator,200 404 404 403 403 403", "admin,200 404 404 200 200 200"})
    void eachRoleHasItsRights(String role, String statuses) {
        String token = tokenOf("a-" + role, role);
        assertThat(Stream.of(
                                "GET /api/calls",
                                "DELETE /api/calls/live?callId=x",
                                "POST /api/calls/missed?callId=x",
                                "PATCH /api/profiles/psaps?name=north",
                                "GET /api/backup",
                                "GET /api/backup/")
                        .map(request -> "" + status(token, request)))
                .containsExactly(statuses.split(" "));
    }

    @Test
    void theChangeLogNamesTheUserAndShowsNoHash() {
        assertThat(status(tokenOf("ada", "admin"), "DELETE /api/profiles/routes?name=both"))
                .isEqualTo(200);
        assertThat(node.get("/api/changes").body()
                        + node.get("/api/profiles/users").body())
                .contains("deletion from routes by ada from 127.0.0.1")
                .doesNotContain("pbkdf2");
    }

    @Test
    void aSessionFollowsItsUsersRowAndEndsOnSigningOut() {
        String first = tokenOf("bea", "admin");
        node.command("profile", "set", "users", "bea", "role=viewer");
        assertThat(status(first, "GET /api/backup")).isEqualTo(403);
        String second = tokenOf("bea", "viewer");
        assertThat(status(first, "GET /api/status")).isEqualTo(401);
        assertThat(status(second, "DELETE /api/session")).isEqualTo(200);
        assertThat(status(second, "GET /api/status")).isEqualTo(401);
    }

    @Test
    void wrongPasswordsAreThrottledForThatNameAlone() {
        tokenOf("cyd", "viewer");
        assertThat(IntStream.range(0, 6).map(n -> signIn("cyd", "mistyped").statusCode()))
                .containsExactly(401, 401, 401, 401, 401, 429);
        assertThat(status(tokenOf("dan", "viewer"), "GET /api/session")).isEqualTo(200);
    }

    @Test
    void theScrapeTokenOpensTheMetricsAlone() {
        assertThat(Stream.of("GET /metrics", "GET /api/status", "GET /api/calls")
                        .map(request -> status(SCRAPE, request)))
                .containsExactly(200, 401, 401);
    }
}

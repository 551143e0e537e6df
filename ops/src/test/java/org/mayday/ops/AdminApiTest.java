package org.mayday.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.vertx.core.json.JsonArray;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.management.Attribute;
import javax.management.JMException;
import javax.management.MBeanServer;
import javax.management.ObjectName;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.ops.node.StartException;

/** The admin API and JMX provisioning of a running node. */
class AdminApiTest {
    private static final MBeanServer JMX = ManagementFactory.getPlatformMBeanServer();
    private static AdminNode node;

    @BeforeAll
    static void start(@TempDir Path data) throws StartException, IOException {
        node = new AdminNode(data, Map.of());
    }

    @AfterAll
    static void stop() {
        node.close();
    }

    @BeforeEach
    void fill() {
        node.fill();
    }

    @Test
    void allButHealthNeedsTheToken() {
        assertThat(node.send("GET", "/health", "", "Authorization", "none")).startsWith("200");
        assertThat(node.send("GET", "/api/route", "", "Authorization", "Bearer wrong"))
                .startsWith("401");
        assertThat(node.send("PUT", "/api/profiles/pcscf", "name", "Authorization", node.token))
                .startsWith("401");
        assertThat(node.trace()).doesNotContain(node.token);
    }

    @Test
    void theRouteIsToldWithItsReason() {
        assertThat(node.get(AdminNode.IN_CELL))
                .startsWith(
                        "200 {\"route\":\"cell\",\"psaps\":[\"south\",\"north\"],\"reason\":\"The cell 001-01-7 has");
        assertThat(node.get("/api/route?service=&pani=&lat=&lon=")).contains("\"route\":\"rest\"");
        assertThat(node.get(AdminNode.IN_CELL.replace("pani=", "pani=ADSL;dsl-location=%22a,b%22,")))
                .contains("\"route\":\"cell\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GET    | /api/route?lat=48                       | 400 | go together
            GET    | /api/route?lat=48,1&lon=11              | 400 | 48,1
            GET    | /api/route?lat=1&lon=181                | 400 | lon
            GET    | /api/route?cell=1                       | 400 | unknown parameter cell
            GET    | /api/route?service=urn:service:test.sos | 404 | no route applies
            GET    | /api/profiles/rotes                     | 404 | routes
            POST | /api/profiles/routes                    | 405 | GET, PUT
            """)
    void aBadRequestIsToldItsCause(String method, String path, String status, String cause) {
        assertThat(node.send(method, path, "")).startsWith(status).contains(cause);
    }

    @Test
    void aBadTableChangesNothing() {
        String before = node.export("routes");
        assertThat(node.put("routes", AdminNode.ROUTES.replace("7,south", "7,north") + "x,ecgi,001-01-8,nowhere"))
                .startsWith("400")
                .contains("\"row\":4", "\"column\":\"psaps\"", "\"value\":\"nowhere\"");
        assertThat(node.export("routes")).isEqualTo(before);
    }

    @Test
    void aTableOfManyPiecesComesBackWholeAsCsvAndJson() {
        String cells = IntStream.range(100, 3100)
                .mapToObj(i -> "c" + i + ",ecgi,001-01-" + i + ",south\n")
                .collect(Collectors.joining());
        assertThat(node.put("routes", AdminNode.ROUTES + cells)).contains("\"rows\":3002");
        String exported = node.export("routes");
        assertThat(exported).hasLineCount(3003);
        assertThat(node.put("routes", exported)).startsWith("200");
        assertThat(node.export("routes")).isEqualTo(exported);
        assertThat(new JsonArray(node.get("/api/profiles/routes").substring(4)).size())
                .isEqualTo(3002);
    }

    @Test
    void anOversizedTableIsRefusedBeforeItIsSent() throws IOException {
        InetSocketAddress address = node.settings.adminListen();
        try (Socket socket = new Socket(address.getAddress(), address.getPort())) {
            String head = "PUT /api/profiles/routes HTTP/1.1\r\nHost: a\r\nAuthorization: Bearer " + node.token
                    + "\r\nContent-Length: 268435457\r\n\r\n";
            socket.getOutputStream().write(head.getBytes(StandardCharsets.US_ASCII));
            assertThat(socket.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 413");
        }
    }

    @Test
    void aChangeThroughJmxAppliesToTheNextCall() throws JMException {
        commit(edit("routes", "cell"), "Psaps", "north");
        await().untilAsserted(() -> assertThat(node.get(AdminNode.IN_CELL)).contains("\"psaps\":[\"north\"]"));
    }

    @Test
    void aProfileMadeThroughJmxBeginsWithTheDefaults() throws JMException {
        commit((ObjectName) provision("createProfile", "emergency-numbers", "general"), "Number", "112");
        await().untilAsserted(() ->
                assertThat(node.export("emergency-numbers")).contains("general,112,urn:service:sos,,accept"));
    }

    @ParameterizedTest
    @CsvSource({"Psaps, nowhere, psaps has no row", "Value, 001-01, MCC-MNC-ECI", "Match, area, areas has no row"})
    void aChangeThroughJmxIsChecked(String attribute, String value, String cause) throws JMException {
        ObjectName profile = edit("routes", "cell");
        assertThatThrownBy(() -> commit(profile, attribute, value)).hasStackTraceContaining(cause);
        JMX.invoke(profile, "restoreProfile", null, null);
    }

    @Test
    void theDefaultRouteOutlivesItsRemovalThroughJmx() throws JMException {
        provision("removeProfile", "routes", "rest");
        await().untilAsserted(() ->
                assertThat(node.trace()).contains("alarm mayday.profiles.invalid routes", "no default route"));
        assertThat(node.get("/api/route")).contains("\"route\":\"rest\"");
        int raised = node.trace().length();
        node.fill();
        assertThat(node.trace().substring(raised)).contains("Cleared alarm mayday.profiles.invalid routes");
    }

    @Test
    void theDefaultRoutesOnlyPsapOutlivesItsRemovalThroughJmx() throws JMException {
        provision("removeProfile", "psaps", "north");
        await().untilAsserted(() ->
                assertThat(node.trace()).contains("alarm mayday.profiles.invalid psaps", "as it was before"));
        assertThat(node.get("/api/route")).contains("\"psaps\":[\"north\"]");
    }

    private static Object provision(String operation, String table, String profile) throws JMException {
        String[] signature = {String.class.getName(), String.class.getName()};
        return JMX.invoke(
                new ObjectName("javax.slee.management:name=ProfileProvisioning"),
                operation,
                new Object[] {table, profile},
                signature);
    }

    private static ObjectName edit(String table, String name) throws JMException {
        ObjectName profile = (ObjectName) provision("getProfile", table, name);
        JMX.invoke(profile, "editProfile", null, null);
        return profile;
    }

    private static void commit(ObjectName profile, String attribute, String value) throws JMException {
        JMX.setAttribute(profile, new Attribute(attribute, value));
        JMX.invoke(profile, "commitProfile", null, null);
    }
}

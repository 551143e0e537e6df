package org.mayday.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ops.lab.LabPcrf;
import org.mayday.ops.node.StartException;

/** What the admin and Diameter entities do when a node starts and stops. */
class AdminLifeCycleTest {
    @TempDir
    Path data;

    @TempDir
    Path seeds;

    @Test
    void tablesAndTheTokenSurviveARestartAndSeedsFillOnlyEmptyTables() throws StartException, IOException {
        String ring = IntStream.range(0, 200).mapToObj(x -> x / 10.0 + " 0, ").collect(Collectors.joining());
        String areas = "name,wkt\r\nlong,\"POLYGON ((" + ring + "5 5, 0 0))\"\r\n";
        String token;
        try (AdminNode node = new AdminNode(data, Map.of())) {
            node.fill();
            node.put("areas", areas);
            token = node.token;
        }
        Files.writeString(seeds.resolve("routes.csv"), "name,match,psaps\nseeded,default,south");
        Files.writeString(seeds.resolve("Partners.CSV"), "name,plmn\nseeded,999-70");
        try (AdminNode node = new AdminNode(data, Map.of("profiles.dir", seeds.toString()))) {
            assertThat(node.token).isEqualTo(token);
            assertThat(node.export("areas")).isEqualTo(areas);
            assertThat(node.get(AdminNode.IN_CELL)).contains("\"route\":\"cell\"");
            assertThat(node.export("partners")).contains("seeded,999-70");
        }
    }

    @Test
    void aBadSeedFileStopsTheStartAndStoresNothing() throws StartException, IOException {
        Files.writeString(seeds.resolve("psaps.csv"), AdminNode.PSAPS);
        Files.writeString(seeds.resolve("routes.csv"), AdminNode.ROUTES.replace("south", "nowhere"));
        assertThatThrownBy(() -> new AdminNode(data, Map.of("profiles.dir", seeds.toString())))
                .message()
                .contains("routes.csv", "row 3", "nowhere")
                .hasLineCount(1);
        try (AdminNode node = new AdminNode(data, Map.of())) {
            assertThat(node.export("psaps")).hasLineCount(1);
        }
    }

    @Test
    void aPortInUseStopsTheStartWithOneLine() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String address = "127.0.0.1:" + taken.getLocalPort();
            assertThatThrownBy(() -> new AdminNode(data, Map.of("admin.listen", address)))
                    .message()
                    .contains("admin.listen", address)
                    .hasLineCount(1);
        }
    }

    @Test
    void aFreshNodeSaysWhyItIsNotHealthy() throws StartException, IOException {
        try (AdminNode node = new AdminNode(data, Map.of("ecscf.listen", AdminNode.freeAddress()))) {
            assertThat(node.get("/health")).startsWith("503").contains("no default route");
            node.fill();
            assertThat(node.get("/health")).doesNotContain("no default route");
        }
    }

    @Test
    void stoppingFreesThePortAndEveryThread() throws StartException, IOException {
        InetSocketAddress address;
        try (LabPcrf pcrf = new LabPcrf();
                AdminNode node =
                        new AdminNode(data, Map.of("rx.peers", pcrf.peer().toString()))) {
            pcrf.awaitConnection();
            node.fill();
            address = node.settings.adminListen();
        }
        new ServerSocket(address.getPort(), 1, address.getAddress()).close();
        await().untilAsserted(() -> assertThat(Thread.getAllStackTraces().keySet())
                .map(Thread::getName)
                .noneMatch(name -> name.matches("vert\\.?x.*|mayday-(tables|diameter).*")));
    }
}

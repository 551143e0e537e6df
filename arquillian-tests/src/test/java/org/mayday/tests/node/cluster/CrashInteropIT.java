package org.mayday.tests.node.cluster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ops.lab.LabHandset;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.NodeFixture;
import org.mayday.tests.support.NodeProcess;
import org.mayday.tests.support.Program;

/** One node on H2, whose data folder and log are on a small disk in a mount namespace of its own. */
class CrashInteropIT {
    private static final Deque<AutoCloseable> OPEN = new ArrayDeque<>();

    private static NodeFixture fixture;
    private static NodeProcess node;
    private static Program namespace;

    /** The small disk, as seen from outside the namespace. */
    private static Path disk;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        fixture = new NodeFixture(null);
        OPEN.push(fixture);
        Path mountPoint = Files.createDirectories(folder.resolve("data"));
        namespace = new Program(
                folder,
                "unshare",
                "--map-root-user",
                "--mount",
                "sh",
                "-c",
                "mount -t tmpfs -o size=100m tmpfs data && echo mounted && exec cat");
        OPEN.push(namespace);
        namespace.awaitOutput("mounted");
        disk = Path.of("/proc/" + namespace.pid() + "/root" + mountPoint);
        node = new NodeProcess(folder, Map.of("profiles.dir", fixture.tablesIn(folder)));
        OPEN.push(node);
        startNode();
    }

    private static void startNode() throws IOException {
        node.start(
                "nsenter",
                "--target",
                Long.toString(namespace.pid()),
                "--user",
                "--preserve-credentials",
                "--mount",
                "sh",
                "-c",
                "exec \"$@\" >>\"$0\"",
                node.folder.resolve("data/log").toString());
        node.awaitHealthy();
    }

    @AfterAll
    static void stop() throws Exception {
        while (!OPEN.isEmpty()) {
            OPEN.pop().close();
        }
    }

    private static void fillDisk() {
        assertThatThrownBy(() -> {
                    try (OutputStream filler = Files.newOutputStream(disk.resolve("filler"))) {
                        while (true) {
                            filler.write(new byte[4096]);
                        }
                    }
                })
                .hasMessageContaining("No space");
    }

    /** Adds rows to a table, and returns the name of the first that is refused. */
    private static String changeUntilRefused(String prefix, List<String> acknowledged) {
        while (true) {
            String name = prefix + acknowledged.size() + "-";
            int status = node.patch("psaps", name, "uri", fixture.psap.uri()).statusCode();
            if (status != 200) {
                assertThat(status).isEqualTo(503);
                return name;
            }
            acknowledged.add(name);
        }
    }

    @Test
    void aFullDiskStopsNoCallAndAKillAfterItLosesNothing() throws Exception {
        LabHandset earlier = fixture.registered(node.pcscf, false);
        FlowTest.Call first = fixture.assertedCall(earlier, node.pcscf);
        fillDisk();

        // The database's file has some room inside it.
        List<LabHandset> handsets = new ArrayList<>();
        while (!node.get("/api/alarms").contains("store.unwritable")) {
            handsets.add(fixture.registered(node.pcscf, false));
        }
        LabHandset urgent = fixture.registered(node.pcscf, true);
        FlowTest.Call second = fixture.assertedCall(urgent, node.pcscf);
        node.awaitAlarm("the data disk");
        node.awaitAlarm("the log disk");
        List<String> acknowledged = new CopyOnWriteArrayList<>();
        String refused = changeUntilRefused("full-", acknowledged);
        int whileFull = acknowledged.size();

        Files.delete(disk.resolve("filler"));
        node.awaitNoAlarm("unwritable", "disk.full");
        node.awaitRecordOf(second.invite());
        await().untilAsserted(() ->
                assertThat(Files.readString(disk.resolve("log"), ISO_8859_1)).contains("Cleared alarm disk.full log"));

        CompletableFuture<String> changing =
                CompletableFuture.supplyAsync(() -> changeUntilRefused("row-", acknowledged));
        await().atMost(Duration.ofSeconds(30)).until(() -> acknowledged.size() > whileFull + 10);
        handsets.add(fixture.registered(node.pcscf, false));
        // The disk may have filled just after the refused change was written.
        boolean madeAnyway = node.get("/api/profiles/psaps").contains(refused);
        node.program().kill();
        await().until(changing::isDone);
        startNode();

        assertThat(node.get("/api/profiles/psaps")).contains(acknowledged);
        assertThat(node.get("/api/profiles/psaps").contains(refused)).isEqualTo(madeAnyway);
        fixture.hangUp(first, earlier, true);
        fixture.hangUp(second, urgent, false);
        handsets.add(urgent);
        for (LabHandset ue : handsets) {
            fixture.assertedCall(ue, node.pcscf);
            fixture.callBack(ue, node.scscf);
        }
    }
}

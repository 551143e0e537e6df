package org.mayday.tests.node.data;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.json.JsonArray;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ims.auth.Milenage;
import org.mayday.ims.auth.Usim;
import org.mayday.ims.sip.Credentials;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ops.lab.LabHandset;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.NodeFixture;
import org.mayday.tests.support.NodeProcess;
import org.mayday.tests.support.Program;
import org.mayday.tests.support.SubscriberTestBase;

/** A node is backed up while calls and changes go on, and another takes its place on the restored store. */
abstract class BackupTestBase {
    @TempDir
    Path folder;

    /** The settings of the store that is restored. */
    abstract Map<String, String> target();

    @Test
    void aRestoredNodeServesTheSameTablesRegistrationsRecordsAndDialogs() throws Exception {
        Path backup = folder.resolve("node.backup");
        Path keys = Files.writeString(folder.resolve("keys"), "ab".repeat(32));
        try (NodeFixture fixture = new NodeFixture(null);
                NodeProcess node = new NodeProcess(
                        folder, Map.of("profiles.dir", fixture.tablesIn(folder), "store.keyFile", keys.toString()))) {
            node.start();
            node.awaitHealthy();
            LabHandset ue = fixture.registered(node.pcscf, true);
            FlowTest.Call call = fixture.assertedCall(ue, node.pcscf);
            Usim usim = new Usim(Milenage.ofHex(SubscriberTestBase.K, SubscriberTestBase.OPC), 0);
            assertFreshChallenge(usim, fixture.usimHandset(node.pcscf));
            backUpDuringChanges(node, backup);
            assertThat(Files.getPosixFilePermissions(backup)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
            node.program().kill();

            node.set(Map.of("data.dir", folder.resolve("restored").toString(), "profiles.dir", ""));
            node.set(target());
            Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(Files.readAllBytes(backup), 2000));
            assertThat(Program.mayday("restore", cut, "--config", node.settingsFile()))
                    .startsWith("1 ")
                    .contains("cut short");
            assertThat(folder.resolve("restored")).doesNotExist();
            assertThat(Program.mayday("restore", backup, "--config", node.settingsFile()))
                    .startsWith("0 ")
                    .contains("1 call records");
            node.start();
            node.awaitHealthy();

            node.awaitRecordOf(call.invite());
            fixture.hangUp(call, ue, false);
            fixture.assertedCall(ue, node.pcscf);
            assertFreshChallenge(usim, fixture.usimHandset(node.pcscf));
            assertTheLastChangeIsInBothTablesAndLog(node);
            assertThat(Program.mayday(
                            "restore", backup, "--config", node.settingsFile(), "--data", folder.resolve("restored")))
                    .startsWith("1 ");
        }
    }

    private void backUpDuringChanges(NodeProcess node, Path backup) {
        node.patch("ecscf", "default", "answerNumber", "100");
        CompletableFuture<String> written =
                CompletableFuture.supplyAsync(() -> Program.mayday("backup", backup, "--data", folder.resolve("data")));
        for (int number = 101; !written.isDone(); number++) {
            node.patch("ecscf", "default", "answerNumber", Integer.toString(number));
        }
        assertThat(written.join()).startsWith("0 ");
    }

    /** A rollback is refused unless the row is just as that change left it. */
    private static void assertTheLastChangeIsInBothTablesAndLog(NodeProcess node) {
        long last =
                new JsonArray(node.get("/api/changes?limit=1")).getJsonObject(0).getLong("id");
        assertThat(node.send("POST", "/api/changes/rollback?id=" + last, "").statusCode())
                .isEqualTo(200);
    }

    /** A USIM gives keys only for a sequence number that it has not seen. */
    private static void assertFreshChallenge(Usim usim, LabHandset ue) {
        Credentials challenge = SubscriberTestBase.challenge(
                ue, ue.register(false).with(HeaderName.AUTHORIZATION, ue.emptyCredentials()));
        assertThat(SubscriberTestBase.runAka(usim, challenge).keys()).isPresent();
    }
}

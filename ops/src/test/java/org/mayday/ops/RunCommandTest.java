package org.mayday.ops;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import javax.slee.facilities.TraceLevel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ops.node.Node;
import org.mayday.ops.node.StartException;
import org.mayday.settings.NodeSettings;

@Timeout(60) // A node that starts after all would run for ever.
class RunCommandTest {
    @TempDir
    Path folder;

    private final Map<String, String> settings = new HashMap<>();

    @BeforeEach
    void chooseFreePorts() throws IOException {
        settings.putAll(Map.of(
                "ecscf.listen",
                "off",
                "scscf.listen",
                "off",
                "data.dir",
                folder.resolve("data").toString()));
        try (ServerSocket sip = listen();
                ServerSocket admin = listen()) {
            settings.put("pcscf.listen", "127.0.0.1:" + sip.getLocalPort());
            settings.put("admin.listen", "127.0.0.1:" + admin.getLocalPort());
        }
    }

    @Test
    void anUnknownSettingIsNamed() {
        assertThat(refusal("--set", "pcsf.listen=off")).contains("pcsf.listen");
    }

    @Test
    void aMissingSettingsFileIsNamed() {
        assertThat(refusal("--config", folder.resolve("absent").toString())).contains("absent does not exist");
    }

    @Test
    void aSipPortInUseIsNamed() throws IOException {
        assertPortIsNamed("pcscf.listen");
    }

    @Test
    void anAdminPortInUseIsNamed() throws IOException {
        assertPortIsNamed("admin.listen");
    }

    private void assertPortIsNamed(String key) throws IOException {
        try (ServerSocket taken = listen()) {
            settings.put(key, "127.0.0.1:" + taken.getLocalPort());

            assertThat(refusal()).contains(":" + taken.getLocalPort()).contains("in use");
        }
    }

    @Test
    void aBadSeedTableIsNamedWithItsValue() throws IOException {
        Files.writeString(folder.resolve("psaps.csv"), "name,uri\nnorth,mailto:112\n");

        assertThat(refusal("--profiles", folder.toString())).contains("psaps").contains("mailto:112");
    }

    @Test
    void aDataFolderThatIsAFileIsRefused() throws IOException {
        Files.createFile(folder.resolve("data"));

        assertThat(refusal()).endsWith("is a file");
    }

    @Test
    void aDataFolderServesOneNodeAtATime() throws StartException, IOException {
        try (Node running = Node.start(NodeSettings.of(settings))) {
            assertThat(refusal()).endsWith("is in use by another node");
            assertThat(running.census().entities()).isPositive();
        }

        Node.start(NodeSettings.of(settings)).close();
        assertThat(Files.getPosixFilePermissions(folder.resolve("data/effective.properties")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void aLibrarysWarningGoesToTheTrace() throws StartException {
        ByteArrayOutputStream trace = new ByteArrayOutputStream();
        Node node = Node.start(NodeSettings.of(settings), TraceLevel.WARNING, new PrintStream(trace, true, UTF_8));

        Logger.getLogger("some.library").warning("mind the gap");
        node.close();

        assertThat(trace.toString(UTF_8)).contains("WARNING library some.library: mind the gap");
    }

    /** Runs the command, which must fail with one line. */
    private String refusal(String... more) {
        List<String> arguments = new ArrayList<>(List.of("run"));
        settings.forEach((key, value) -> arguments.addAll(List.of("--set", key + "=" + value)));
        arguments.addAll(List.of(more));
        StringWriter errors = new StringWriter();

        int status = Main.commandLine().setErr(new PrintWriter(errors, true)).execute(arguments.toArray(String[]::new));

        assertThat(status).isEqualTo(1);
        assertThat(errors.toString()).hasLineCount(1).startsWith("mayday: ");
        return errors.toString().strip();
    }

    private static ServerSocket listen() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    }
}

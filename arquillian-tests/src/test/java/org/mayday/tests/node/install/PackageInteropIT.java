package org.mayday.tests.node.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ims.IpLiteral;
import org.mayday.ops.lab.FreePorts;
import org.mayday.tests.support.Program;
import org.mayday.tests.support.TestCertificate;

/** The tarball, unpacked where a user might, and its node behind HTTPS. */
class PackageInteropIT {
    private static Path home;
    private static Path mayday;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack(@TempDir Path place) throws Exception {
        home = Files.createDirectory(place.resolve("with space"));
        Path tarball;
        try (Stream<Path> built = Files.list(Path.of("..", "ops", "target").toAbsolutePath())) {
            tarball = built.filter(file -> file.toString().endsWith(".tar.gz"))
                    .findFirst()
                    .orElseThrow();
        }
        try (Program tar = new Program(home, "tar", "xzf", tarball, "--strip-components=1")) {
            tar.succeeded();
        }
        mayday = Files.createSymbolicLink(place.resolve("mayday"), home.resolve("bin/mayday"));
    }

    private Program start(Object... arguments) throws IOException {
        return new Program(
                folder,
                Stream.concat(Stream.of("env", "XDG_RUNTIME_DIR=" + folder, mayday), Stream.of(arguments))
                        .toArray());
    }

    private String run(Object... arguments) throws Exception {
        try (Program program = start(arguments)) {
            return program.succeeded();
        }
    }

    @Test
    void theDemoRuns() throws Exception {
        assertThat(run("demo")).contains("calls ended as they should");
        assertThat(home.resolve("du/mayday-services.jar")).exists();
    }

    @Test
    void systemdTakesTheSampleUnit() throws Exception {
        String unit = Files.readString(home.resolve("examples/mayday.service"));
        Path installed = Files.writeString(
                folder.resolve("mayday.service"),
                unit.replace("/opt/mayday/bin/mayday", "\"" + home + "/bin/mayday\""));
        assertThat(unit).contains("AmbientCapabilities=CAP_NET_ADMIN");
        assertThat(new Program(folder, "systemd-analyze", "verify", installed).succeeded())
                .doesNotContain("mayday.service");
    }

    @Test
    void aNodeRunsTheExamplesIsFoundByTheCommandsAndStopsOnSigterm() throws Exception {
        Path examples = home.resolve("examples");
        Path certificate = Files.writeString(folder.resolve("admin.pem"), TestCertificate.TRUSTED.certificatePem());
        Path key = Files.writeString(folder.resolve("admin.key"), TestCertificate.TRUSTED.keyPem());
        String admin = IpLiteral.withPort(FreePorts.next());
        Program node = start(
                "run",
                "--config",
                examples.resolve("mayday.properties"),
                "--data",
                "elsewhere",
                "--profiles",
                examples.resolve("tables"),
                "--set=pcscf.listen=off",
                "--set=ecscf.listen=off",
                "--set=scscf.listen=off",
                "--set=admin.listen=" + admin,
                "--set=admin.certificate=" + certificate,
                "--set=admin.key=" + key);
        try (node) {
            node.awaitOutput("https://" + admin);
            await().atMost(Duration.ofSeconds(40)).until(() -> Files.exists(folder.resolve("mayday/running")));
            assertThat(run("profile", "import", examples.resolve("boundaries.geojson"), examples.resolve("cells.csv")))
                    .contains("routes: 5 added");
            assertThat(run(
                            "route",
                            "--ecgi=001-01-256001",
                            "--url=https://" + admin,
                            "--trust",
                            certificate,
                            "--token-file=elsewhere/admin.token"))
                    .contains("west, then national");
        }
        assertThat(node.output()).doesNotContain("SEVERE", "Exception");
        assertThat(folder.resolve("mayday/running")).isEmptyDirectory();
    }
}

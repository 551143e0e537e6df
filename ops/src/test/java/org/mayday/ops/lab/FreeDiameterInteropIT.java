package org.mayday.ops.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ops.lab.RxProbe.soon;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ims.ServiceUrn;
import org.mayday.ra.diameter.rx.type.AaRequest;
import org.mayday.settings.DiameterPeer;

/**
 * The Rx link against freeDiameter, which decodes each AVP by its 3GPP dictionary and has no PCRF behind it. Told to
 * listen on loopback it listens on every interface, so it runs in a network namespace of its own, behind two relays.
 */
class FreeDiameterInteropIT {
    private static final String LOST = "mayday.rx.peerLost";
    private static final Duration WATCHDOG = Duration.ofSeconds(1);

    @TempDir
    Path folder;

    private DiameterPeer peer;
    private Process daemon;
    private Process namespace;
    private Process relay;

    @BeforeEach
    void start() throws IOException, InterruptedException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            peer = new DiameterPeer(LabPcrf.HOST, (InetSocketAddress) free.getLocalSocketAddress());
        }
        // It wants a certificate even when no peer uses TLS.
        assertThat(run("openssl req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN="
                                + LabPcrf.HOST)
                        .waitFor())
                .isZero();
        Files.writeString(folder.resolve("acl.conf"), "ALLOW_IPSEC mayday.lab.example\n");
        Files.writeString(folder.resolve("daemon.conf"), """
                Identity = "%s"; Realm = "%s";
                ListenOn = "192.0.2.1"; Port = 3868; SecPort = 0; No_SCTP; No_IPv6;
                TLS_Cred = "cert.pem", "key.pem"; TLS_CA = "cert.pem"; TLS_DH_Bits = 1024;
                LoadExtension = "dict_nasreq.fdx";
                LoadExtension = "dict_dcca.fdx";
                LoadExtension = "dict_dcca_3gpp.fdx";
                LoadExtension = "acl_wl.fdx" : "acl.conf";
                LoadExtension = "dbg_msg_dumps.fdx" : "0x0040";
                """.formatted(LabPcrf.HOST, LabPcrf.REALM));
        Files.writeString(folder.resolve("namespace.sh"), """
                ip link set lo up && ip address add 192.0.2.1/32 dev lo &&
                exec socat UNIX-LISTEN:relay,fork TCP:192.0.2.1:3868
                """);
        namespace = run("unshare --map-root-user --net sh namespace.sh");
        soon().until(() -> Files.exists(folder.resolve("relay")));
        relay = run(
                "socat TCP-LISTEN:" + peer.address().getPort() + ",bind=127.0.0.1,fork,reuseaddr UNIX-CONNECT:relay");
        startDaemon();
    }

    @AfterEach
    void stopAll() {
        Stream.of(daemon, relay, namespace).filter(Objects::nonNull).forEach(FreeDiameterInteropIT::kill);
    }

    private static void kill(Process process) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }

    @Test
    void theLinkHoldsDropsAndReturns() throws IOException {
        try (RxProbe probe = probe()) {
            soon().until(probe.client::isConnected);
            int failedAttempts = probe.raisings.get();
            // Unanswered, the watchdog would end the connection twice over in this time.
            soon().during(WATCHDOG.multipliedBy(4)).until(() -> probe.raisings.get() == failedAttempts);

            daemon.destroy();
            soon().untilAsserted(() -> assertThat(probe.alarms.get(LOST)).contains("asked to disconnect"));
            kill(daemon);
            startDaemon();
            soon().until(probe.client::isConnected);

            kill(daemon);
            soon().until(() -> !probe.client.isConnected());
            startDaemon();
            soon().until(() -> probe.client.isConnected() && probe.alarms.isEmpty());
        }
        soon().until(() -> log().contains("sent a DPR with cause: REBOOTING"));
    }

    @Test
    void anAarIsReadAndItsRefusalReported() {
        String sdp = "c=IN IP4 127.0.0.1\nm=audio 4000 RTP/AVP 0\nb=AS:80";
        AaRequest.Builder request = AaRequest.forUe(InetAddress.getLoopbackAddress())
                .service(ServiceUrn.SOS)
                .askIdentities()
                .askLocation()
                .media(sdp, sdp, AaRequest.Offerer.UE);
        try (RxProbe probe = probe()) {
            assertThat(probe.ask(probe.open(), request).describe()).contains("result 3002");
            soon().untilAsserted(
                            () -> assertThat(log()).contains("'AA-Request'", "'Service-URN'", "'Flow-Description'"));
        }
    }

    private RxProbe probe() {
        return new RxProbe(WATCHDOG, Duration.ofSeconds(5), Duration.ofMillis(200), peer);
    }

    private void startDaemon() throws IOException {
        daemon = run(
                "nsenter --user --net --preserve-credentials -t " + namespace.pid() + " freeDiameterd -c daemon.conf");
    }

    private Process run(String command) throws IOException {
        return new ProcessBuilder(command.split(" "))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(command.startsWith("nsenter") ? "log" : "other.log")
                        .toFile())
                .start();
    }

    private String log() throws IOException {
        return Files.readString(folder.resolve("log"), StandardCharsets.ISO_8859_1);
    }
}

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
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ims.ServiceUrn;
import org.mayday.ra.diameter.AaRequest;
import org.mayday.settings.DiameterPeer;

/** The Rx link against freeDiameter, which checks every AVP against its 3GPP dictionary and has no PCRF behind it. */
class FreeDiameterInteropIT {
    private static final String LOST = "mayday.rx.peerLost";

    @TempDir
    Path folder;

    private DiameterPeer peer;
    private Process daemon;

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
                ListenOn = "127.0.0.1"; Port = %d; SecPort = 0; No_SCTP; No_IPv6;
                TLS_Cred = "cert.pem", "key.pem"; TLS_CA = "cert.pem"; TLS_DH_Bits = 1024;
                LoadExtension = "dict_nasreq.fdx";
                LoadExtension = "dict_dcca.fdx";
                LoadExtension = "dict_dcca_3gpp.fdx";
                LoadExtension = "acl_wl.fdx" : "acl.conf";
                LoadExtension = "dbg_msg_dumps.fdx" : "0x0040";
                """.formatted(
                        LabPcrf.HOST, LabPcrf.REALM, peer.address().getPort()));
        startDaemon();
    }

    @AfterEach
    void stop() throws InterruptedException {
        daemon.destroyForcibly().waitFor();
    }

    @Test
    void theLinkHoldsDropsAndReturns() throws IOException, InterruptedException {
        try (RxProbe probe = probe()) {
            soon().until(probe.client::isConnected);
            int failedAttempts = probe.raisings.get();
            soon().until(() -> log().split("'Device-Watchdog-Request'", -1).length > 3);
            assertThat(probe.raisings).hasValue(failedAttempts);

            daemon.destroy();
            soon().untilAsserted(() -> assertThat(probe.alarms.get(LOST)).contains("asked to disconnect"));
            stop();
            startDaemon();
            soon().until(probe.client::isConnected);

            stop();
            soon().until(() -> !probe.client.isConnected());
            startDaemon();
            soon().until(() -> probe.client.isConnected() && probe.alarms.isEmpty());
        }
        soon().until(() -> log().contains("'Disconnect-Peer-Request'"));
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
        return new RxProbe(Duration.ofSeconds(1), Duration.ofSeconds(5), Duration.ofMillis(200), peer);
    }

    private void startDaemon() throws IOException {
        daemon = run("freeDiameterd -c daemon.conf");
    }

    private Process run(String command) throws IOException {
        return new ProcessBuilder(command.split(" "))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
    }

    private String log() throws IOException {
        return Files.readString(folder.resolve("log"), StandardCharsets.ISO_8859_1);
    }
}

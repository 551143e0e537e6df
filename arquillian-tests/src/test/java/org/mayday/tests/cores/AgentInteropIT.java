package org.mayday.tests.cores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ims.IpLiteral;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.LabHss;
import org.mayday.ops.lab.LabPcrf;
import org.mayday.ops.lab.RxRequest;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.NodeFixture;
import org.mayday.tests.support.NodeProcess;
import org.mayday.tests.support.Program;

/**
 * Rx and Cx over one TLS connection to a freeDiameter relay. That does not start on loopback addresses, so it runs in a
 * network namespace of its own, and socat carries each connection in or out.
 */
class AgentInteropIT {
    private static final String CERTIFICATE =
            "openssl req -x509 -newkey rsa:2048 -nodes -keyout %1$s.key -out %1$s.pem -subj /CN=%1$s.lab.example";
    private static final String RELAY = """
        Identity = "dra.lab.example"; Realm = "lab.example"; ListenOn = "192.0.2.1"; No_SCTP; No_IPv6; TcTimer = 1;
        TLS_Cred = "dra.pem", "dra.key"; TLS_CA = "dra.pem"; TLS_CA = "mayday.pem"; TLS_DH_Bits = 1024;
        LoadExtension = "acl_wl.fdx" : "acl.conf";
        ConnectPeer = "pcrf.lab.example" { No_TLS; ConnectTo = "192.0.2.2"; Port = 4001; };
        ConnectPeer = "hss.lab.example" { No_TLS; ConnectTo = "192.0.2.2"; Port = 4002; };
        """;
    private static final String NAMESPACE = """
        ip link set lo up
        ip address add 192.0.2.1/32 dev lo
        ip address add 192.0.2.2/32 dev lo
        socat UNIX-LISTEN:dra,fork TCP:192.0.2.1:5868 &
        socat TCP-LISTEN:4001,bind=192.0.2.2,fork UNIX-CONNECT:pcrf &
        socat TCP-LISTEN:4002,bind=192.0.2.2,fork UNIX-CONNECT:hss &
        freeDiameterd -c relay.conf
        """;

    @TempDir
    Path folder;

    private Program socat(String from, String to) throws IOException {
        return new Program(folder, "socat", from + ",fork", to);
    }

    @Test
    @SuppressWarnings("try")
    void aRegistrationACallAndAnAbortPassTheRelay() throws Exception {
        new Program(folder, "sh", "-ec", CERTIFICATE.formatted("dra") + ";" + CERTIFICATE.formatted("mayday"))
                .succeeded();
        Files.writeString(folder.resolve("relay.conf"), RELAY);
        Files.writeString(folder.resolve("acl.conf"), "mayday.lab.example\n");
        int port = FreePorts.next().getPort();
        String agent = "dra.lab.example@127.0.0.1:" + port + ";tls";
        try (NodeFixture fixture = new NodeFixture(null);
                LabPcrf pcrf = new LabPcrf();
                LabHss hss = new LabHss(FlowTest.HOME.homeDomain());
                Program toPcrf = socat(
                        "UNIX-LISTEN:pcrf",
                        "TCP:" + IpLiteral.withPort(pcrf.peer().address()));
                Program toHss = socat(
                        "UNIX-LISTEN:hss",
                        "TCP:" + IpLiteral.withPort(hss.peer().address()));
                Program toRelay = socat("TCP-LISTEN:" + port + ",bind=127.0.0.1", "UNIX-CONNECT:dra");
                Program relay = new Program(folder, "unshare", "--map-root-user", "--net", "sh", "-ec", NAMESPACE);
                NodeProcess node = new NodeProcess(folder.resolve("node"), settings(agent, fixture.tablesIn(folder)))) {
            hss.subscribers(Files.readString(folder.resolve("tables/subscribers.csv")));
            node.start();
            node.awaitHealthy();
            node.patch("pcscf", "default", "rxWaitMillis", "15000");
            relay.awaitOutput("'STATE_OPEN'\t'pcrf.lab.example'");
            relay.awaitOutput("'STATE_OPEN'\t'hss.lab.example'");
            relay.awaitOutput("'STATE_OPEN'\t'mayday.lab.example'");
            node.awaitNoAlarm("peerLost");

            LabHandset ue = fixture.registered(node.pcscf, true);
            FlowTest.Call call = fixture.assertedCall(ue, node.pcscf);
            RxRequest media = pcrf.awaitRequest(RxRequest::hasMedia);
            assertThat(media.avps().text(BaseProtocol.DESTINATION_HOST)).contains(LabPcrf.HOST);
            assertThat(pcrf.abort(media.sessionId()).get()).isEqualTo(2001);
            fixture.psap.expect("BYE", call.invite());
            await().until(() -> pcrf.sessions().isEmpty());
            assertThat(relay.output()).containsOnlyOnce("'STATE_OPEN'\t'mayday.lab.example'");
        }
    }

    private Map<String, String> settings(String agent, String tables) {
        return Map.of(
                "profiles.dir",
                tables,
                "rx.peers",
                agent,
                "cx.peers",
                agent,
                "diameter.realm",
                "lab.example",
                "tls.certificate",
                folder.resolve("mayday.pem").toString(),
                "tls.key",
                folder.resolve("mayday.key").toString(),
                "tls.trust",
                folder.resolve("dra.pem").toString());
    }
}

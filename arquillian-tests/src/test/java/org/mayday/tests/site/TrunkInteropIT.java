package org.mayday.tests.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.mayday.ims.sip.HeaderName.FROM;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.ims.sip.HostPort;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.LabHandset;
import org.mayday.sbb.pipeline.Call;
import org.mayday.tests.support.Program;

/** Kamailio as a carrier that takes calls only with digest, and only from an account that is registered. */
class TrunkInteropIT extends SiteTestBase {
    private final InetSocketAddress server = FreePorts.next();

    @TempDir
    Path folder;

    /** It sends 112 to the PSAP south, and any other number to the registered contact. */
    private Program carrier(String algorithm) throws IOException {
        Program kamailio = new Program(
                folder,
                "kamailio",
                "-f",
                Program.resource(folder, "carrier.cfg"),
                "-DD",
                "-E",
                "-Y",
                folder,
                "-A",
                "PSAP=\"" + south.uri() + "\"",
                "-A",
                "ALGORITHM=\"" + algorithm + "\"",
                "-l",
                "udp:" + HostPort.of(server),
                "-l",
                "tcp:" + HostPort.of(server));
        Program.awaitUdp(server);
        return kamailio;
    }

    @ParameterizedTest
    @CsvSource({"MD5, udp", "SHA-256, tcp"})
    void aCallGoesOutAndItsCallbackComesIn(String algorithm, String transport) throws IOException {
        try (Program kamailio = carrier(algorithm)) {
            site(north.uri(), "sip:" + HostPort.of(server) + ";transport=" + transport, "open-sesame", true);
            // The registrar grants four seconds, so the second is a refresh.
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> kamailio.output().split("registered site", -1).length > 2);
            LabHandset ue = handset();

            Call call = answered(south, ue, ue.send(ue.invite(SOS, SOUTH_CELL)));
            assertThat(call.invite().uri()).isEqualTo("sip:112@carrier.example");
            assertThat(uris(call.invite(), FROM)).containsExactly("sip:+15550100@carrier.example;user=phone");
            exchanged(ue, call.caller().send("UPDATE"), south);
            exchanged(ue, call.caller().send("BYE"), south);

            Call back = answered(ue, south, dial(south, CALLER_ID, server));
            exchanged(ue, back.callee().send("BYE"), south);
        }
    }

    @Test
    void aWrongPasswordGivesOneAlarmAndCostsNoCall() throws IOException {
        try (Program kamailio = carrier("MD5")) {
            site(north.uri(), "sip:" + HostPort.of(server), "not-this-one", true);
            awaitAlarms(alarms -> assertThat(alarms)
                    .contains("refuses the username or the password")
                    .containsOnlyOnce("sip.peer-down"));
            LabHandset ue = handset();

            answered(national, ue, ue.send(ue.invite(SOS, SOUTH_CELL)));
            assertThat(node.get("/api/alarms").body()
                            + node.get("/api/profiles/trunks").body()
                            + node.get("/api/changes").body())
                    .doesNotContain("not-this-one");

            site(north.uri(), "sip:" + HostPort.of(server), "open-sesame", true);
            kamailio.awaitOutput("registered site");
            awaitAlarms(alarms -> assertThat(alarms).doesNotContain("trunk carrier"));
        }
    }
}

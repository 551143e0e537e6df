package org.mayday.tests.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.mayday.ims.sip.HeaderName.FROM;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.LabDialog;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.LabPcrf;
import org.mayday.ops.lab.Sim;
import org.mayday.ops.lab.SipPeer;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.NodeProcess;
import org.mayday.tests.support.Program;

/** The README's first recipe, with baresip at the desk. Only the ports differ, and a PCRF knows the caller's number. */
class FirstPhoneInteropIT {
    private static final byte[] PCMU = SipPeer.SDP
            .replace("96 AMR-WB/16000", "0 PCMU/8000")
            .replace("AVP 96", "AVP 0")
            .getBytes(UTF_8);

    @TempDir
    Path folder;

    @Test
    void baresipRingsShowsTheNumberAndAnswersAndEitherEndHangsUp() throws Exception {
        InetSocketAddress desk = FreePorts.next();
        String readme = Files.readString(Path.of("..", "README.md"))
                .replace("127.0.0.1:5090", HostPort.of(desk).toString());
        String tables = readme.substring(readme.indexOf("mkdir tables"), readme.indexOf("./mayday run"));
        String account = Pattern.compile("`(<sip:desk@[^`]+)`")
                .matcher(readme)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        new Program(folder, "sh", "-ec", tables).succeeded();
        Sim sim = Sim.numbered(FlowTest.HOME, 1);
        try (LabPcrf pcrf = new LabPcrf();
                NodeProcess node = new NodeProcess(
                        folder,
                        Map.of(
                                "profiles.dir",
                                folder.resolve("tables").toString(),
                                "rx.peers",
                                pcrf.peer().toString()));
                Program phone = Program.baresip(folder, desk.getPort(), account);
                LabHandset ue = new LabHandset(FlowTest.LOOPBACK, node.pcscf, sim)) {
            pcrf.handset(FlowTest.LOOPBACK).identities(sim.identities());
            node.start();
            node.awaitHealthy();
            pcrf.awaitConnection();
            node.patch("pcscf", "default", "rxWaitMillis", "15000");
            phone.awaitOutput("baresip is ready");

            LabDialog first = answered(ue, phone);
            phone.awaitOutput("Emergency sos sip:+" + sim.msisdn() + "@");
            ue.response(first.send("BYE"), Status.OK);
            phone.awaitOutput("Connection reset by peer");

            node.send(
                    "PUT", "/api/profiles/places", "name,match,value,label\nhall,ecgi,001-01-1,\"Hall 3, level 2\"\n");
            answered(ue, phone);
            phone.awaitOutput("Emergency sos: Hall 3, level 2");
            await().atMost(Duration.ofSeconds(30)).until(() -> phone.output().split("Call established", -1).length > 2);
            phone.type("/hangup");
            SipRequest bye = ue.expect("BYE");
            assertThat(FlowTest.uris(bye, FROM)).containsExactly(FlowTest.SOS);
        }
    }

    private static LabDialog answered(LabHandset ue, Program phone) throws IOException {
        SipRequest invite = ue.send(ue.invite(FlowTest.SOS, 1).withBody("application/sdp", PCMU));
        ue.response(invite, Status.RINGING);
        phone.type("/accept");
        LabDialog dialog = ue.asCaller(ue.response(invite, Status.OK));
        dialog.send("ACK");
        return dialog;
    }
}

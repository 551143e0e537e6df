package org.mayday.tests.ecscf.psap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.SipPeer;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.Program;

/** A real softphone registers through the P-CSCF at a real registrar, and dials 112. */
class BaresipInteropIT extends FlowTest {
    @TempDir
    Path folder;

    @Test
    void baresipRegistersByDigestAtKamailioAndCalls() throws Exception {
        node.put("network", "name,homePlmns,domain\ndefault,001-01,lab.example\n");
        InetSocketAddress registrar = FreePorts.next();
        hop("icscf", "sip:" + HostPort.of(registrar));
        Path configuration = Program.resource(folder, "registrar.cfg");
        try (Program kamailio = new Program(
                folder,
                "kamailio",
                "-f",
                configuration,
                "-DD",
                "-E",
                "-Y",
                folder,
                "-l",
                "udp:" + HostPort.of(registrar))) {
            Program.awaitUdp(registrar);
            try (Program phone = Program.baresip(folder, "sip:ada@lab.example", "ada", "open-sesame", node.pcscf)) {
                phone.awaitOutput("200 OK");
                kamailio.awaitOutput("integrity-protected=\"ip-assoc-pending\"");

                phone.type("/dial 112");
                SipRequest invite = national.expect("INVITE");
                assertThat(invite.uri()).isEqualTo(SOS);
                assertThat(uris(invite, P_ASSERTED_IDENTITY)).containsExactly("sip:ada@lab.example", "tel:+15550100");
                byte[] pcmu = SipPeer.SDP
                        .replace("96 AMR-WB/16000", "0 PCMU/8000")
                        .replace("AVP 96", "AVP 0")
                        .getBytes(UTF_8);
                national.reply(invite, Status.OK, ok -> ok.withBody("application/sdp", pcmu));
                national.expect("ACK", invite);
                national.response(national.asCallee(invite).send("BYE"), Status.OK);
            }
        }
    }
}

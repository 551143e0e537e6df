package org.mayday.tests.scscf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ims.auth.Milenage;
import org.mayday.ims.auth.Octets;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.SipPeer;
import org.mayday.ra.diameter.cx.Cx;
import org.mayday.tests.support.Capture;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.Program;
import org.mayday.tests.support.WithHss;

/** Real clients register through the P-CSCF and the S-CSCF and make an emergency call, while tshark decodes SIP and Cx. */
class ScscfInteropIT extends FlowTest {
    @RegisterExtension
    static final WithHss LAB = new WithHss();

    /** SIPp takes the characters of its K and OP as their octets. */
    private static final byte[] K = "key-of-16-octets".getBytes(UTF_8);

    private static final byte[] OP = "op--of-16-octets".getBytes(UTF_8);

    @TempDir
    Path folder;

    @BeforeEach
    void provision() {
        node.put("network", "name,homePlmns,domain,trustedPeers\ndefault,001-01,lab.example,127.0.0.1\n");
        LAB.hss.subscribers("""
                name,publicIds,auth,password,k,opc,amf,ccf
                usim@lab.example,sip:usim@lab.example tel:+15550101,aka,,%s,%s,3830,aaa://ccf.lab.example
                ada@lab.example,sip:ada@lab.example tel:+15550100,digest,open-sesame,,,,
                """.formatted(Octets.hex(K), Octets.hex(Milenage.opc(K, OP))));
    }

    private Capture capture() throws IOException {
        return new Capture(
                folder, List.of(node.pcscf, node.scscf), List.of(LAB.hss.peer().address()));
    }

    @Test
    void sippRegistersByAkaAndCalls() throws Exception {
        try (Capture capture = capture();
                Program handset = Program.sipp(folder, "aka.xml", FreePorts.next(), HostPort.of(node.pcscf))) {
            SipRequest invite = national.expect("INVITE");
            assertThat(uris(invite, P_ASSERTED_IDENTITY)).containsExactly("sip:usim@lab.example", "tel:+15550101");
            national.reply(invite, Status.OK);
            national.expect("ACK", invite);
            national.response(national.asCallee(invite).send("BYE"), Status.OK);
            handset.succeeded();
            LAB.hss.terminate("usim@lab.example", Cx.PERMANENT_TERMINATION);
            capture.stopAfter("Registration-Termination Answer");

            assertThat(capture.complaints()).isEmpty();
            assertThat(capture.values("diameter.Confidentiality-Key", "diameter.3GPP-SIP-Authentication-Scheme"))
                    .containsExactly("Digest-AKAv1-MD5");
            assertThat(capture.values("diameter.Server-Assignment-Type", "diameter.Server-Assignment-Type"))
                    .containsExactly("3");
            assertThat(capture.values(
                            "diameter.Charging-Information", "diameter.Primary-Charging-Collection-Function-Name"))
                    .containsExactly("aaa://ccf.lab.example");
            assertThat(capture.values("diameter.Identity-with-Emergency-Registration", "diameter.Result-Code"))
                    .containsExactly("5012");
        }
    }

    @Test
    void baresipRegistersByDigestAndCalls() throws Exception {
        try (Capture capture = capture();
                Program phone =
                        Program.baresip(folder, "sip:ada@lab.example", "ada@lab.example", "open-sesame", node.pcscf)) {
            phone.awaitOutput("200 OK");
            phone.type("/dial 112");
            SipRequest invite = national.expect("INVITE");
            assertThat(uris(invite, P_ASSERTED_IDENTITY)).containsExactly("sip:ada@lab.example", "tel:+15550100");
            byte[] pcmu = SipPeer.SDP
                    .replace("96 AMR-WB/16000", "0 PCMU/8000")
                    .replace("AVP 96", "AVP 0")
                    .getBytes(UTF_8);
            national.reply(invite, Status.OK, ok -> ok.withBody("application/sdp", pcmu));
            national.expect("ACK", invite);
            national.response(national.asCallee(invite).send("BYE"), Status.OK);
            LAB.hss.push(
                    "ada@lab.example",
                    "<IMSSubscription><ServiceProfile><PublicIdentity><Identity>sip:ada@lab.example"
                            + "</Identity></PublicIdentity></ServiceProfile></IMSSubscription>");
            capture.stopAfter("Push-Profile Answer");

            assertThat(capture.complaints()).isEmpty();
            assertThat(capture.values("diameter.Digest-HA1", "diameter.Digest-Realm"))
                    .containsExactly(HOME.homeDomain());
            assertThat(capture.values(
                            "diameter.cmd.code == 305 and diameter.flags.request == 0", "diameter.Result-Code"))
                    .containsExactly("2001");
        }
    }
}

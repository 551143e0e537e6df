package org.mayday.tests.sip.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mayday.ims.sip.HostPort;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.Sim;
import org.mayday.tests.support.Capture;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.Program;

/** SIPp as handset and PSAP, while tshark decodes all that the node sends. */
class SippInteropIT extends FlowTest {
    /** To SIPp each of the node's OPTIONS is a call too. */
    private static final int PROBES_AND_CALLS = 1000;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"udp", "tcp"})
    void aRoamerRegistersAndCalls(String transport) throws Exception {
        InetSocketAddress psap = FreePorts.next();
        InetSocketAddress handset = FreePorts.next();
        // SIPp answers no probe, so any other PSAP would soon be tried before it.
        String sipp = "sip:north@" + HostPort.of(psap) + ";transport=udp";
        psaps(sipp, sipp, sipp);
        node.pcrf
                .handset(LOOPBACK)
                .identities(Sim.numbered(ROAMER, 7).identities())
                .cell(HOME, 1, NORTH_CELL);
        List<InetSocketAddress> sip = List.of(node.pcscf, node.ecscf);
        try (Capture capture = new Capture(folder, sip, List.of(node.pcrf.peer().address()));
                Program answering = Program.sipp(folder, "psap.xml", psap, "-m", PROBES_AND_CALLS)) {
            Program.awaitUdp(psap);
            String mode = transport.equals("udp") ? "u1" : "t1";
            try (Program calling = Program.sipp(folder, "roamer.xml", handset, "-t", mode, HostPort.of(node.pcscf))) {
                calling.succeeded();
            }
            capture.stopAfter("200 OK (BYE)");

            assertThat(capture.complaints()).as(answering.output()).isEmpty();
            assertThat(capture.values(
                                    "sip.Method == INVITE and udp.dstport == " + psap.getPort(),
                                    "sip.P-Asserted-Identity")
                            .get(0))
                    .contains("tel:+15550000007");
            assertThat(capture.values(
                            "diameter.cmd.code == 265 and diameter.flags.request == 1", "diameter.Service-URN"))
                    .isNotEmpty();
            assertThat(capture.values("diameter.Flow-Description", "diameter.Flow-Description")
                            .get(0))
                    .contains("permit out 17");
        }
    }
}

package org.mayday.tests.ecscf.conveyance;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ims.sip.HostPort;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.LabHandset;
import org.mayday.tests.support.Capture;
import org.mayday.tests.support.Program;
import org.mayday.tests.support.WebServer;

/** Kamailio's lost module reads both of the node's documents, and tshark finds nothing wrong with the INVITE. */
class LostModuleInteropIT extends PlaceTestBase {
    @RegisterExtension
    static final Extension HELD = withHeld(FreePorts.next());

    @TempDir
    Path folder;

    @Test
    void kamailioDereferencesTheUriAndReadsTheBody() throws Exception {
        InetSocketAddress psap = FreePorts.next();
        try (WebServer lost = new WebServer("<errors xmlns='urn:ietf:params:xml:ns:lost1'><notFound/></errors>");
                Capture capture = new Capture(folder, List.of(psap), List.of());
                Program kamailio = new Program(
                        folder,
                        "kamailio",
                        "-f",
                        Program.resource(folder, "lost-psap.cfg"),
                        "-DD",
                        "-E",
                        "-Y",
                        folder,
                        "-A",
                        "LOST=\"mapping=>" + lost.url() + "\"",
                        "-l",
                        "udp:" + HostPort.of(psap),
                        "-l",
                        "tcp:" + HostPort.of(psap))) {
            Program.awaitUdp(psap);
            wantsAll("sip:" + HostPort.of(psap));
            LabHandset ue = attachedHandset(HOME);

            answered(national, ue, ue.send(ue.invite(SOS, NORTH_CELL)));

            assertThat(kamailio.output()).contains("dereferenced 202", "Hall 3");
            assertThat(lost.requests())
                    .as(kamailio.output())
                    .hasSize(2)
                    .allMatch(query -> query.contains("48.1") && query.contains(">40<"));
            capture.stopAfter("486 Busy Here");
            assertThat(capture.values("sip.Method == INVITE", "mime_multipart.header.content-type")
                            .get(0))
                    .contains("pidf+xml", "SubscriberInfo");
            assertThat(capture.complaints()).isEmpty();
        }
    }
}

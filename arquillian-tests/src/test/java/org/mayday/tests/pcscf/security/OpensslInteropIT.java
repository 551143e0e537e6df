package org.mayday.tests.pcscf.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.VIA;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.Program;
import org.mayday.tests.support.TestCertificate;

/** OpenSSL as a handset's TLS client. */
class OpensslInteropIT extends FlowTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"-tls1_2", "-tls1_3"})
    void itVerifiesTheNodeAndPlacesACall(String version) throws Exception {
        Path trust = Files.writeString(folder.resolve("trust.pem"), TestCertificate.TRUSTED.certificatePem());
        try (Program client = new Program(
                folder,
                "openssl",
                "s_client",
                version,
                "-quiet",
                "-verify_return_error",
                "-verify_ip",
                "127.0.0.1",
                "-CAfile",
                trust,
                "-connect",
                HostPort.of(node.pcscfTls))) {
            SipRequest invite =
                    handset().invite(SOS, NORTH_CELL).withTop(VIA, "SIP/2.0/TLS handset.invalid;branch=z9hG4bK1");
            client.type(invite.toString());
            north.reply(north.expect("INVITE", invite), Status.RINGING);
            client.awaitOutput("SIP/2.0 180 Ringing");
            assertThat(client.output()).contains(node.pcscfTls.getPort() + ";transport=tls;lr>");
        }
    }
}

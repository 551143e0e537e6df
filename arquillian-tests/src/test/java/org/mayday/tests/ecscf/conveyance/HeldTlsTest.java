package org.mayday.tests.ecscf.conveyance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.LabLocation;
import org.mayday.tests.support.NodeUnderTest;
import org.mayday.tests.support.TestCertificate;

/** A location server that speaks HTTPS, and only to clients with a certificate. */
class HeldTlsTest extends PlaceTestBase {
    @RegisterExtension
    static final Extension HELD = withTls();

    private static Extension withTls() {
        try {
            Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "held-");
            String certificate = Files.writeString(folder.resolve("held.pem"), TestCertificate.TRUSTED.certificatePem())
                    .toString();
            String key = Files.writeString(folder.resolve("key.pem"), TestCertificate.TRUSTED.keyPem())
                    .toString();
            NodeUnderTest.NEXT_SETTINGS.putAll(
                    Map.of("held.certificate", certificate, "held.key", key, "held.trust", certificate));
            return withHeld(FreePorts.next());
        } catch (IOException | GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The node's own HELD client is the one with a certificate. */
    @Test
    void onlyAClientWithACertificateLearnsTheLocation() throws Exception {
        LabHandset ue = handset();
        String uri = uris(
                        answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL))).invite(), GEOLOCATION)
                .get(1);
        HttpClient anonymous = HttpClient.newBuilder()
                .sslContext(TestCertificate.TRUSTED.forClient())
                .build();

        assertThat(uri).startsWith("https://");
        assertThatThrownBy(() ->
                        anonymous.send(HttpRequest.newBuilder(URI.create(uri)).build(), BodyHandlers.discarding()))
                .isInstanceOf(IOException.class);

        node.put("routes", ROUTES + "munich,urn:service:sos,civic,A3=München,south\n");
        ecscfPolicy("locationServers", URI.create(uri).resolve("/").toString());
        answered(south, ue, ue.send(LabLocation.byReference(ue.invite(SOS, UNKNOWN_CELL), uri)));
    }
}

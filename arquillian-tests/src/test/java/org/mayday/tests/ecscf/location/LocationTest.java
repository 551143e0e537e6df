package org.mayday.tests.ecscf.location;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION_ROUTING;
import static org.mayday.ims.sip.HeaderName.PRIVACY;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mayday.ims.Position;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.LabLocation;
import org.mayday.ops.lab.SipPeer;
import org.mayday.sbb.pipeline.Call;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.TestCertificate;
import org.mayday.tests.support.WebServer;

/** TS 24.229 5.11.2 step 5: calls from cell 1, which has north, that a better location sends south. */
class LocationTest extends FlowTest {
    private static final String SOUTHLAND =
            LabLocation.pidf(Position.of(48.1, 11.6).orElseThrow());

    private LabHandset ue;

    @BeforeEach
    void addSouthland() {
        node.put("areas", "name,wkt\nsouthland,\"POLYGON ((10 47, 13 47, 13 49, 10 49, 10 47))\"\n");
        node.put("routes", ROUTES + "south-area,urn:service:sos,area,southland,south\n");
        ue = handset();
    }

    private SipRequest byValue(String document) {
        return LabLocation.byValue(ue.invite(SOS, NORTH_CELL), document);
    }

    private SipRequest byReference(String url) {
        return ue.send(LabLocation.byReference(ue.invite(SOS, NORTH_CELL), url));
    }

    private static String mapping(String uri, String expires) {
        return "<findServiceResponse xmlns='urn:ietf:params:xml:ns:lost1'><mapping expires='" + expires + "'><uri>"
                + uri + "</uri></mapping></findServiceResponse>";
    }

    @Test
    void aPositionBeatsTheCellAndTheBodyGoesOnByteForByte() {
        SipRequest invite = ue.send(byValue(SOUTHLAND));
        assertThat(answered(south, ue, invite).invite().body()).isEqualTo(invite.body());
    }

    @Test
    void withoutPermissionOrWithABrokenDocumentTheCellDecides() {
        answered(north, ue, ue.send(byValue(SOUTHLAND).with(GEOLOCATION_ROUTING, "no")));
        SipRequest broken = ue.send(byValue("<presence"));
        assertThat(answered(north, ue, broken).invite().body()).isEqualTo(broken.body());
    }

    @Test
    void aReferenceIsFetchedFromAListedServerOnly() throws IOException {
        try (WebServer server = new WebServer(SOUTHLAND)) {
            answered(north, ue, byReference(server.url() + "1"));
            assertThat(server.requests()).isEmpty();
            ecscfPolicy("locationServers", server.url());
            answered(south, ue, byReference(server.url() + "1"));
            assertThat(server.requests().get(0)).contains("<locationRequest", "emergencyRouting");
        }
    }

    @Test
    void aRedirectIsFollowedOnlyToAListedServer() throws IOException {
        try (WebServer listed = new WebServer("");
                WebServer elsewhere = new WebServer(SOUTHLAND)) {
            listed.redirectTo(elsewhere.url());
            ecscfPolicy("locationServers", listed.url());
            answered(north, ue, byReference(listed.url()));
            assertThat(listed.requests()).hasSize(1);
            assertThat(elsewhere.requests()).isEmpty();

            ecscfPolicy("locationServers", listed.url() + " " + elsewhere.url());
            answered(south, ue, byReference(listed.url()));
        }
    }

    @Test
    void aServerThatHangsOrSaysTooMuchCountsAsAbsent() throws IOException {
        try (WebServer hanging = new WebServer(null);
                WebServer wordy = new WebServer(SOUTHLAND + " ".repeat(1 << 20))) {
            ecscfPolicy("locationServers", hanging.url(), "lookupWaitMillis", "100");
            assertThat(answered(north, ue, byReference(hanging.url())).invite().has(GEOLOCATION))
                    .isTrue();
            ecscfPolicy("locationServers", wordy.url());
            answered(north, ue, byReference(wordy.url()));
        }
    }

    @Test
    void httpsNeedsACertificateForTheServersName() throws Exception {
        try (WebServer genuine = new WebServer(TestCertificate.TRUSTED.forServer(), SOUTHLAND);
                WebServer impostor = new WebServer(TestCertificate.MISNAMED.forServer(), SOUTHLAND)) {
            ecscfPolicy("locationServers", genuine.url() + " " + impostor.url());
            answered(south, ue, byReference(genuine.url()));
            answered(north, ue, byReference(impostor.url()));
            assertThat(impostor.requests()).isEmpty();
        }
    }

    @Test
    void theLostServersPsapIsTriedFirstAndItsMappingIsKept() throws IOException {
        SipPeer found = peer();
        try (WebServer failing = new WebServer("<errors xmlns='urn:ietf:params:xml:ns:lost1'><serverError/></errors>");
                WebServer server = new WebServer(mapping(found.uri(), "NO-EXPIRATION"))) {
            hop("lost", failing.url());
            hop("lost", server.url());
            answered(found, ue, ue.send(byValue(SOUTHLAND)));
            SipRequest second = ue.send(byValue(SOUTHLAND));
            found.reply(found.expect("INVITE", second), Status.BUSY_HERE);
            answered(south, ue, second);
            assertThat(server.requests())
                    .singleElement()
                    .asString()
                    .contains("48.1 11.6", "<service>urn:service:sos</service>");
        }
    }

    @Test
    void privacyWhereAllowedRoutesByTheLocationAndThenWithholdsIt() {
        ecscfPolicy("allowPrivacy", "true");
        atPcrf(ue).identities(ue.sim().identities());
        Call call = answered(south, ue, ue.send(byValue(SOUTHLAND).with(PRIVACY, "id")));
        SipRequest bye = call.caller()
                .send("BYE", request -> request.with(P_ACCESS_NETWORK_INFO, LabHandset.inCell(NORTH_CELL)));
        assertThat(call.invite() + exchanged(ue, bye, south).toString())
                .contains("m=audio")
                .doesNotContain(
                        "48.1",
                        "utran-cell-id",
                        "Geolocation",
                        "imei",
                        ue.sim().msisdn().toString(),
                        ue.sim().imsi().toString());
    }
}

package org.mayday.tests.ecscf.conveyance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.mayday.ims.sip.HeaderName.CALL_INFO;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION;
import static org.mayday.ims.sip.HeaderName.PRIVACY;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;

import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mayday.container.arquillian.TestSlee;
import org.mayday.ims.CivicAddress;
import org.mayday.ims.Position;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.Multipart;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Transport;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ims.xml.Xml;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.LabLocation;
import org.mayday.sbb.pipeline.Call;

/** RFC 6442, RFC 6753 and RFC 7852, as a PSAP sees them. */
class ConveyanceTest extends PlaceTestBase {
    @RegisterExtension
    static final Extension HELD = withHeld(FreePorts.next());

    private static HttpResponse<String> get(String uri) {
        return node.send(HttpRequest.newBuilder(URI.create(uri)).header("Accept", PidfLo.MEDIA_TYPE));
    }

    private static HttpResponse<String> post(String uri, String type, String body) {
        return node.send(HttpRequest.newBuilder(URI.create(uri))
                .header("Content-Type", type)
                .POST(BodyPublishers.ofString(body)));
    }

    private static String positionAt(String uri) throws UnreadableXmlException {
        return PidfLo.of(Xml.parse(get(uri).body().getBytes(UTF_8)))
                .position()
                .orElseThrow()
                .toString();
    }

    private static String referenceIn(SipRequest invite) {
        List<String> all = uris(invite, GEOLOCATION);
        return all.get(all.size() - 1);
    }

    @Test
    void thePlaceGoesAfterTheCallersOwnPartsWhichStayAsTheyAre() throws UnreadableXmlException {
        LabHandset ue = attachedHandset(HOME);
        SipRequest sent = ue.send(LabLocation.byValue(
                ue.invite(SOS, NORTH_CELL), LabLocation.pidf(Position.of(1, 2).orElseThrow())));

        SipRequest invite = answered(north, ue, sent).invite();

        assertThat(bodyOf(invite)).startsWith(bodyOf(sent).replaceFirst("--\r\n$", ""));
        assertThat(uris(invite, GEOLOCATION)).hasSize(3).startsWith("cid:location@handset.invalid");
        PidfLo place = PidfLo.of(Xml.parse(BodyPart.of(invite).get(2).content()));
        assertThat(place.uncertainty()).isEqualTo(40);
        assertThat(place.address().orElseThrow().get(CivicAddress.Element.LOC)).contains(HALL);
        assertThat(invite.addresses(CALL_INFO))
                .extracting(
                        info -> info.parameters().get("purpose").orElseThrow().replace("EmergencyCallData.", ""))
                .containsExactly(
                        "emergency-CallId",
                        "emergency-IncidentId",
                        "ProviderInfo",
                        "ServiceInfo",
                        "DeviceInfo",
                        "SubscriberInfo");
        await().untilAsserted(() -> assertThat(
                        node.get("/api/calls?callId=" + sent.callId()).body())
                .contains("\"place\":\"Hall 3 <east>"));
    }

    @Test
    void aReferenceFollowsTheCallerAndOutlivesTheNodeAndTheCall() throws Exception {
        LabHandset ue = attachedHandset(HOME);
        Call call = answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL)));
        String uri = referenceIn(call.invite());
        assertThat(positionAt(uri)).isEqualTo("48.1 11.6");

        node.pcrf
                .sessions()
                .forEach(session ->
                        node.pcrf.reportCell(session, HOME, 1, SOUTH_CELL).join());
        await().untilAsserted(() -> assertThat(positionAt(uri)).isEqualTo("48.2 11.7"));
        // A change of the store is durable once a later registration has been answered.
        ue.finalResponse(ue.send(ue.register(true)));
        TestSlee.current().restart();
        node.awaitHealthy();
        assertThat(positionAt(uri)).isEqualTo("48.2 11.7");

        exchanged(
                ue,
                call.caller()
                        .send("UPDATE", update -> update.with(P_ACCESS_NETWORK_INFO, LabHandset.inCell(NORTH_CELL))),
                north);
        assertThat(positionAt(uri)).isEqualTo("48.1 11.6");
        exchanged(
                ue,
                call.caller()
                        .send(
                                "INVITE",
                                again -> LabLocation.byValue(
                                        again,
                                        LabLocation.pidf(Position.of(1, 2).orElseThrow()))),
                north);
        exchanged(ue, call.caller().send("BYE"), north);
        assertThat(positionAt(uri)).isEqualTo("1.0 2.0");
    }

    @Test
    void theServerGivesNothingElseAwayAndIsBounded() {
        LabHandset ue = handset();
        String uri = referenceIn(
                answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL))).invite());
        String held = "application/held+xml";

        assertThat(get(uri).headers().firstValue("Cache-Control")).contains("no-store");
        assertThat(get(uri.substring(0, uri.lastIndexOf('.') + 1)).statusCode()).isEqualTo(404);
        assertThat(get(URI.create(uri).resolve("/api/calls").toString()).statusCode())
                .isEqualTo(404);
        assertThat(post(uri, "text/plain", "").statusCode()).isEqualTo(406);
        assertThat(post(uri, held, "<locationRequest").body()).contains("code=\"xmlError\"");
        assertThat(post(uri, held, " ".repeat(20_000)).statusCode()).isEqualTo(413);
        await().atMost(Duration.ofSeconds(60))
                .until(() -> IntStream.range(0, 300)
                        .parallel()
                        .anyMatch(i -> get(uri + i).statusCode() == 429));
        await().until(() -> get(uri).statusCode() == 200);
    }

    @Test
    void after424ThePsapGetsTheCallAsItCame() {
        node.put(
                "psaps",
                "name,uri,location\nnorth,%s,both\nsouth,%s,\nnational,%s,\n"
                        .formatted(north.uri(), south.uri(), national.uri()));
        LabHandset ue = handset();
        SipRequest sent = ue.send(ue.invite(SOS, NORTH_CELL));
        SipRequest first = north.expect("INVITE", sent);
        north.reply(first, Status.BAD_LOCATION_INFORMATION);
        north.expect("ACK", sent);

        Call call = answered(north, ue, sent);

        assertThat(call.invite().has(GEOLOCATION)).isFalse();
        assertThat(call.invite().body()).isEqualTo(sent.body());
        assertThat(exchanged(ue, call.caller().send("BYE"), north).sequenceNumber())
                .isGreaterThan(call.invite().sequenceNumber());
    }

    @Test
    void privacyWithholdsItAllAndALargeRequestGoesByTcp() {
        wantsAll("sip:" + HostPort.of(north.address()));
        ecscfPolicy("allowPrivacy", "true");
        LabHandset ue = attachedHandset(HOME);

        assertThat(north.transportOf(
                        answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL))).invite()))
                .isEqualTo(Transport.TCP);
        assertThat(answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL).with(PRIVACY, "id")))
                        .invite()
                        .toString())
                .doesNotContain("Geolocation", "Call-Info", "Hall");
    }

    @Test
    void anEcallsDataAndItsInfoPassUntouchedAndAnAcknowledgedRefusalEndsTheSearch() {
        byte[] msd = {2, 0, (byte) 0xC3, '\r', '\n', '-', '-'};
        String type = "application/EmergencyCallData.eCall.MSD";
        LabHandset car = handset();
        Call call = answered(
                north,
                car,
                car.send(Multipart.add(car.invite(SOS + ".ecall.automatic", NORTH_CELL), type, "msd@car", msd)));
        assertThat(BodyPart.of(call.invite()).get(1).content()).isEqualTo(msd);
        assertThat(exchanged(car, call.caller().send("INFO", info -> info.withBody(type, msd)), north)
                        .body())
                .isEqualTo(msd);

        SipRequest second = car.send(car.invite(SOS + ".ecall.manual", NORTH_THEN_SOUTH_CELL));
        byte[] ack =
                "<EmergencyCallData.Control xmlns='urn:ietf:params:xml:ns:EmergencyCallData:control'><ack received='true' ref='msd@car'/></EmergencyCallData.Control>"
                        .getBytes(UTF_8);
        north.reply(
                north.expect("INVITE", second),
                Status.BUSY_HERE,
                busy -> Multipart.add(busy, "application/EmergencyCallData.Control+xml", "ack@psap", ack));
        assertThat(BodyPart.of(car.finalResponse(second)).get(0).content()).isEqualTo(ack);
        assertThat(south.poll("INVITE")).isEmpty();
    }
}

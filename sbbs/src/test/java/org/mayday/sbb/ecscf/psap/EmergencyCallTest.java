package org.mayday.sbb.ecscf.psap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.CONTENT_TYPE;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION_ROUTING;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.profiles.model.Snapshot;
import org.mayday.ra.location.type.HeldAnswer;
import org.mayday.sbb.CallSamples;
import org.mayday.sbb.SimulatedCall;

/** TS 24.229 5.11.2: the steps for a call from a cell that has the PSAP north. */
class EmergencyCallTest {
    private static final String POINT = "<Point xmlns='http://www.opengis.net/gml'><pos>48.1 11.6</pos></Point>";
    private static final String COUNTRY =
            "<civicAddress xmlns='" + PidfLo.CIVIC + "'><country>DE</country></civicAddress>";

    private SimulatedCall call;

    private static SipRequest located(String location) {
        String document = "<geopriv xmlns='urn:ietf:params:xml:ns:pidf:geopriv10'><location-info>" + location
                + "</location-info></geopriv>";
        return CallSamples.invite()
                .with(GEOLOCATION, "<cid:lost-on-the-way>")
                .with(GEOLOCATION_ROUTING, "yes")
                .withBody(PidfLo.MEDIA_TYPE, document.getBytes(UTF_8));
    }

    private List<String> begin(SipRequest invite, Snapshot tables, String... down) {
        call = new SimulatedCall(tables);
        call.down.addAll(List.of(down));
        call.dial(invite);
        return tried();
    }

    /** Who is offered the call if each is busy. */
    private List<String> tried() {
        for (int i = 0; i < call.sent("INVITE").size(); i++) {
            call.answer(call.sent("INVITE").get(i), Status.BUSY_HERE);
        }
        return call.log.record.attempts.stream().map(attempt -> attempt.hop).toList();
    }

    @Test
    void theRoutesPsapsComeBeforeTheDefaultOnesUnlessTheyAreDown() {
        assertThat(begin(CallSamples.invite(), CallSamples.TABLES)).containsExactly("north", "national");
        assertThat(begin(CallSamples.invite(), CallSamples.TABLES, "sip:192.0.2.11"))
                .containsExactly("national", "north");
    }

    @Test
    void theOnlyLocationObjectIsUsedWhateverItsContentId() {
        assertThat(begin(located(POINT), CallSamples.TABLES)).startsWith("south");
        assertThat(call.sent("INVITE").get(0).header(GEOLOCATION)).contains("<cid:lost-on-the-way>");
    }

    @Test
    void theOlderFormPermitsAndIsMarkedButTheHeaderOverrulesIt() {
        SipRequest older = located(POINT).with(GEOLOCATION, "<cid:a>;routing-allowed=yes");
        assertThat(begin(older.without(GEOLOCATION_ROUTING), CallSamples.TABLES))
                .startsWith("south");
        assertThat(call.sent("INVITE").get(0).header(GEOLOCATION))
                .contains("<cid:a>;routing-allowed=yes;used-for-routing");
        assertThat(begin(older.with(GEOLOCATION_ROUTING, "no"), CallSamples.TABLES))
                .startsWith("north");
        assertThat(call.log.record.routing.reason).contains("not permitted");
        assertThat(begin(
                        older.with(GEOLOCATION_ROUTING, "no"),
                        CallSamples.policy("ecscf", "ignoreRoutingPermission", "true")))
                .startsWith("south");
    }

    @Test
    void aCountryAloneCountsOnlyWithoutAKnownCell() {
        assertThat(begin(located(COUNTRY), CallSamples.TABLES)).startsWith("north");
        assertThat(begin(located(COUNTRY).without(P_ACCESS_NETWORK_INFO), CallSamples.TABLES))
                .startsWith("south");
    }

    @Test
    void theReasonSaysWhatWasIgnored() {
        begin(
                located(POINT)
                        .withoutBody()
                        .withLast(GEOLOCATION, "<https://elsewhere.example/secret>")
                        .withLast(P_ACCESS_NETWORK_INFO, "x"),
                CallSamples.TABLES);
        assertThat(call.log.record.routing.reason)
                .contains("001-01-1", "points at no body part", "none of locationServers", "no readable location")
                .doesNotContain("secret");
    }

    @Test
    void aFailedDereferenceLeavesTheCell() {
        Snapshot tables = CallSamples.policy("ecscf", "locationServers", "https://lis.example/");
        begin(located(POINT).withoutBody().with(GEOLOCATION, "<https://lis.example/1>"), tables);
        assertThat(call.events).containsExactly("HELD https://lis.example/1");

        call.drive(events -> events.resume(HeldAnswer.failed("it hung")));
        assertThat(tried()).startsWith("north");
        assertThat(call.log.record.routing.reason).contains("Ignored the location URI, as it hung.");
    }

    @Test
    void aTestCallAsksNoLrfAndWithoutARouteOfItsOwnGets404() {
        Snapshot tables = CallSamples.TABLES.withCsv("next-hops", "name,role,uri\nlrf,lrf,sip:192.0.2.40");
        assertThat(begin(CallSamples.invite(), tables)).containsExactly("lrf", "north", "national");
        assertThat(begin(CallSamples.invite().withUri("urn:service:test.sos"), tables))
                .isEmpty();
        assertThat(call.lastResponse().status()).isEqualTo(404);
    }

    @Test
    void theCategoryGoesOnEachTelephoneNumberAndNoOtherIdentity() {
        SipRequest invite = CallSamples.invite()
                .with(P_ASSERTED_IDENTITY, "<sip:+1@x;user=phone>, <tel:+1;cpc=ordinary>, <sip:ada@x>");
        assertThat(Regulation.apply(
                                invite,
                                CallSamples.policy("ecscf", "cpc", "true").ecscf())
                        .values(P_ASSERTED_IDENTITY))
                .containsExactly("<sip:+1;cpc=emergency@x;user=phone>", "<tel:+1;cpc=emergency>", "<sip:ada@x>");
    }

    @Test
    void anLrfsExternalBodyBecomesALocationReference() {
        SipResponse choices = CallSamples.invite()
                .response(Status.MULTIPLE_CHOICES)
                .with(CONTACT, "<sip:192.0.2.41>")
                .with(CONTENT_TYPE, "message/external-body;access-type=\"URL\";URL=\"https://lis.example/2\"");
        SipRequest request = Lrf.psapsIn(choices, CallSamples.TABLES).get(0).withAdditions(CallSamples.invite());
        assertThat(request.header(GEOLOCATION)).contains("<https://lis.example/2>");
    }
}

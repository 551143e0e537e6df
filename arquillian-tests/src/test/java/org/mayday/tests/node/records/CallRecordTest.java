package org.mayday.tests.node.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.mayday.ims.sip.HeaderName.CALL_ID;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.RECORD_ROUTE;
import static org.mayday.ims.sip.HeaderName.ROUTE;
import static org.mayday.ims.sip.HeaderName.VIA;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.net.URLEncoder;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.SipPeer;
import org.mayday.tests.support.FlowTest;

/** Each emergency call has one record and is counted once, whichever way it takes through the node. */
class CallRecordTest extends FlowTest {
    private static JsonArray search(String query) {
        return new JsonArray(node.get("/api/calls?" + query).body());
    }

    private static JsonObject recordOf(SipRequest invite) {
        String query = "callId=" + URLEncoder.encode(invite.callId(), UTF_8);
        JsonArray found = await().until(() -> search(query), records -> !records.isEmpty());
        assertThat(found).hasSize(1);
        return found.getJsonObject(0);
    }

    private static List<String> attempts(JsonObject record) {
        return record.getJsonArray("attempts").stream()
                .map(JsonObject.class::cast)
                .map(attempt -> attempt.getString("psap") + " " + attempt.getInteger("status"))
                .toList();
    }

    private static double metric(String start) {
        return node.get("/metrics")
                .body()
                .lines()
                .filter(line -> line.startsWith(start))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    @Test
    void aRecordTellsWhoCalledFromWhereAndWhoWasTried() {
        LabHandset ue = attachedHandset(HOME);
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_THEN_SOUTH_CELL));
        north.reply(north.expect("INVITE", invite), Status.BUSY_HERE);
        Call call = answered(south, ue, invite);

        JsonObject record = recordOf(invite);
        assertThat(attempts(record)).containsExactly("north 486", "south 200");
        assertThat(record.getMap())
                .containsEntry("route", "both")
                .containsEntry("location", "cell 001-01-3")
                .containsEntry("psap", "south")
                .containsEntry("outcome", "answered");
        assertThat(record.getJsonArray("identities").getJsonObject(0).getMap())
                .containsEntry("uri", ue.sim().msisdn().telUri())
                .containsEntry("source", "network");
        assertThat(node.get("/api/calls/live").body()).contains(record.getString("id"));

        exchanged(ue, call.caller().send("BYE"), south);
        await().until(() -> "the caller hung up".equals(recordOf(invite).getString("endCause")));
        assertThat(node.get("/api/calls/live").body()).doesNotContain(record.getString("id"));
    }

    @Test
    void recordsAreFoundByNumberImeiAndTime() {
        LabHandset ue = attachedHandset(HOME);
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL));
        answered(north, ue, invite);
        Instant time = Instant.parse(recordOf(invite).getString("time"));
        String imei = "imei=" + ue.sim().imei();

        assertThat(search(imei)).hasSize(1);
        assertThat(search("number=0" + ue.sim().msisdn().telUri().substring("tel:+49".length())))
                .hasSize(1);
        assertThat(search(imei + "&from=" + time + "&to=" + time.plusMillis(1))).hasSize(1);
        assertThat(search(imei + "&to=" + time)).isEmpty();
        assertThat(search(imei + "&from=" + time.plusMillis(1))).isEmpty();
        assertThat(node.get("/api/calls?from=yesterday").statusCode()).isEqualTo(400);
    }

    @Test
    void whatACallerSentDoesNotBecomeAFormula() {
        LabHandset ue = handset();
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL).with(CALL_ID, "+1+cmd"));
        answered(north, ue, invite);
        recordOf(invite);

        String csv = node.send(node.request("/api/calls?callId=%2B1%2Bcmd").header("Accept", "text/csv"))
                .body();
        assertThat(csv.lines()).hasSize(2).last().asString().contains(",'+1+cmd,", "north-cell");
    }

    @Test
    void aCallThatThePcscfRefusesIsRecorded() {
        pcscfPolicy("allowUnregistered", "false");
        LabHandset ue = handset();
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL).with(P_ASSERTED_IDENTITY, "<tel:+15550100>"));

        JsonObject record = recordOf(invite);
        assertThat(record.getMap()).containsEntry("status", 403).containsEntry("outcome", "refused");
        assertThat(record.encode()).contains("registered callers only").doesNotContain("15550100");
    }

    @Test
    void aCallToAnotherNodesEcscfIsRecorded() {
        SipPeer other = hop("ecscf");
        LabHandset ue = handset();
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL));
        answered(other, ue, invite);

        JsonObject record = recordOf(invite);
        assertThat(attempts(record)).singleElement().asString().endsWith(" 200");
        assertThat(record.getMap()).containsEntry("psap", null).containsEntry("outcome", "answered");
    }

    @Test
    void aCallThatPassesTheNodeTwiceCountsOnce() {
        hop("ecscf", "sip:" + IpLiteral.withPort(node.ecscf));
        double before = metric("mayday_emergency_calls_total");
        LabHandset ue = handset();
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL));
        answered(north, ue, invite);

        assertThat(recordOf(invite).getMap())
                .containsEntry("route", "north-cell")
                .containsEntry("psap", "north");
        assertThat(metric("mayday_emergency_calls_total")).isEqualTo(before + 1);
    }

    @Test
    void aCallThatTheEatfSendsBackUnderAnotherCallIdCountsOnce() {
        SipPeer eatf = hop("eatf");
        SipPeer pcscf = peer();
        double before = metric("mayday_emergency_calls_total");
        SipRequest invite = pcscf.send(fromOtherPcscf(pcscf, NORTH_CELL), node.ecscf);
        SipRequest anchored = eatf.expect("INVITE", invite);
        SipRequest back = anchored.without(VIA, RECORD_ROUTE).withoutTop(ROUTE).with(CALL_ID, "leg-2");
        answered(north, eatf, eatf.send(back.with(CONTACT, eatf.contact()), node.ecscf));
        eatf.reply(anchored, Status.OK);

        assertThat(recordOf(invite).getMap())
                .containsEntry("route", "north-cell")
                .containsEntry("psap", "north");
        assertThat(search("callId=leg-2")).isEmpty();
        assertThat(metric("mayday_emergency_calls_total")).isEqualTo(before + 1);
    }

    @Test
    void aMadeUpServiceMakesNoNewSeries() {
        double before = metric("mayday_default_routed_calls_total");
        LabHandset ue = handset();
        answered(national, ue, ue.send(ue.invite(SOS + ".fire.made-up", UNKNOWN_CELL)));

        assertThat(node.get("/metrics").body())
                .contains("service=\"urn:service:sos.fire\"")
                .doesNotContain("made-up");
        assertThat(metric("mayday_default_routed_calls_total")).isEqualTo(before + 1);
    }

    @Test
    void theStatusShowsPeersAndAlarms() {
        LabHandset ue = handset();
        SipRequest invite = ue.send(ue.invite(SOS, UNKNOWN_CELL));
        national.reply(national.expect("INVITE", invite), Status.BUSY_HERE);
        ue.finalResponse(invite);

        assertThat(node.get("/api/alarms").body()).contains("sip.none-answered", "everywhere-else", "\"action\"");
        await().atMost(Duration.ofSeconds(30)).until(() -> metric("mayday_peer_up{address=\"" + north.uri()) == 1);
        JsonObject status = new JsonObject(node.get("/api/status").body());
        assertThat(status.getJsonArray("peers").getJsonObject(0).getMap())
                .containsEntry("kind", "pcrf")
                .containsEntry("state", "up");
        assertThat(status.getJsonObject("calls").getLong("failed")).isPositive();
    }
}

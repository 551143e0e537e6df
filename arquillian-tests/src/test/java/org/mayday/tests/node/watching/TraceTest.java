package org.mayday.tests.node.watching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.vertx.core.json.JsonObject;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.SipPeer;
import org.mayday.sbb.pipeline.Call;
import org.mayday.tests.support.FlowTest;

/** What the operator is shown of a call: its messages, and its way. */
class TraceTest extends FlowTest {
    @Test
    void bothLegsOfACallAreThereWithoutSecrets() {
        LabHandset ue = attachedHandset(HOME);
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_THEN_SOUTH_CELL)
                .with(HeaderName.AUTHORIZATION, "Digest username=\"a\",response=\"0123abcd\""));
        north.reply(north.expect("INVITE", invite), Status.BUSY_HERE);
        Call call = answered(south, ue, invite);
        // The PCRF's answer is not waited for once the call has ended.
        await().untilAsserted(() ->
                assertThat(node.get("/metrics").body()).contains("mayday_bearers_total{result=\"granted\"}"));
        exchanged(ue, call.caller().send("BYE"), south);

        String trace = node.send(node.request("/api/calls/trace?callId=" + invite.callId())
                        .header("Accept", "application/json"))
                .body();
        assertThat(new JsonObject(trace)
                        .getJsonArray("messages").stream().map(message -> ((JsonObject) message).getString("title")))
                .containsSubsequence(
                        "INVITE",
                        "INVITE",
                        "486 INVITE",
                        "INVITE",
                        "200 INVITE",
                        "200 INVITE",
                        "BYE",
                        "BYE",
                        "200 BYE",
                        "200 BYE")
                .contains("AAR", "AAA");

        String token = call.answer()
                .addresses(HeaderName.RECORD_ROUTE)
                .get(0)
                .sipUri()
                .orElseThrow()
                .user();
        assertThat(trace)
                .contains(IpLiteral.withPort(north.address()), "response=\\\"xxxxxxxx")
                .doesNotContain("0123abcd", token);
    }

    @Test
    void anOrdinaryCallIsNotTraced() {
        LabHandset ue = handset();
        SipRequest invite = ue.send(ue.invite("tel:+15550199", NORTH_CELL));
        ue.finalResponse(invite);
        assertThat(node.get("/api/calls/trace?callId=" + invite.callId()).statusCode())
                .isEqualTo(404);
    }

    @Test
    void aRingingCallNamesItsPsapAndIsRecordedAsReleased() {
        LabHandset ue = handset();
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL));
        north.reply(north.expect("INVITE", invite), Status.RINGING);
        await().untilAsserted(
                        () -> assertThat(node.get("/api/calls/live").body()).contains("\"ringing\":[\"north\"]"));
        node.send(node.request("/api/calls/live?callId=" + invite.callId()).DELETE());
        await().untilAsserted(() -> assertThat(
                        node.get("/api/calls?callId=" + invite.callId()).body())
                .contains("\"outcome\":\"released\""));
    }

    @Test
    void aPsapThatIsDownIsNamedInTheReasonAndItsReturnEndsTheAlarm() {
        north.ignoreProbes(true);
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(node.get("/api/alarms").body()).contains(north.uri()));
        LabHandset ue = handset();
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL));
        for (SipPeer psap : List.of(national, north)) {
            psap.reply(psap.expect("INVITE", invite), Status.BUSY_HERE);
        }
        await().untilAsserted(() -> assertThat(
                        node.get("/api/calls?callId=" + invite.callId()).body())
                .contains("north is tried last"));
        assertThat(node.get("/api/alarms").body()).contains("sip.none-answered");
        north.ignoreProbes(false);
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(node.get("/api/alarms").body()).doesNotContain("sip.none-answered"));
    }
}

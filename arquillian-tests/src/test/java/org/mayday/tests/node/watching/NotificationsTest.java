package org.mayday.tests.node.watching;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.SipPeer;
import org.mayday.tests.support.SubscriberTestBase;
import org.mayday.tests.support.Webhook;

/** People hear of calls and alarms, and of the calls that nobody answered. */
class NotificationsTest extends SubscriberTestBase {
    private Webhook hook;

    @Override
    public void provision(String csv) {
        node.put("subscribers", csv);
    }

    @BeforeEach
    void addReceiver() throws IOException {
        hook = new Webhook();
        node.put("notifications", "name,uri,secret\ndesk," + hook.url() + ",hook-word\n");
    }

    @AfterEach
    void removeReceivers() {
        node.put("notifications", "name\n");
        await().until(() -> node.get("/api/notifications").body().strip().equals("[]"));
        hook.close();
    }

    private SipRequest givenUp(LabHandset ue) {
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL));
        SipRequest received = north.expect("INVITE", invite);
        north.reply(received, Status.RINGING);
        ue.response(invite, Status.RINGING);
        ue.cancel(invite);
        north.reply(north.expect("CANCEL", invite), Status.OK);
        north.reply(received, Status.REQUEST_TERMINATED);
        ue.finalResponse(invite);
        return invite;
    }

    @Test
    void aWebhookHearsOfACallWhileItRingsAndUntilItEnds() throws GeneralSecurityException {
        LabHandset ue = attachedHandset(HOME);
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL));
        Webhook.Post started = hook.taken("call.started", invite.callId());
        JsonObject call = started.json().getJsonObject("call");
        boolean overdue =
                Duration.between(call.getInstant("time"), started.json().getInstant("time"))
                                .toMillis()
                        >= 600;
        assertThat(overdue || started.body().contains(ue.sim().msisdn().toString()))
                .as(started.body())
                .isTrue();
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec("hook-word".getBytes(UTF_8), "HmacSHA256"));
        assertThat(started.signature())
                .isEqualTo("sha256="
                        + HexFormat.of().formatHex(mac.doFinal(started.body().getBytes(UTF_8))));

        exchanged(ue, answered(north, ue, invite).caller().send("BYE"), north);
        JsonObject ended = hook.taken("call.ended", invite.callId()).json().getJsonObject("call");
        assertThat(ended.encode()).contains(ue.sim().msisdn().toString(), "001-01-1", "\"psap\":\"north\"");
        assertThat(ended.getString("endCause")).isNotBlank();
        assertThat(hook.posts.stream()
                        .filter(post -> post.body().contains(invite.callId()))
                        .map(post -> post.json().getString("event")))
                .containsExactly("call.started", "call.answered", "call.ended");
    }

    @Test
    void aCallThatWaitsForThePcrfIsAnnouncedAllTheSame() {
        LabHandset ue = handset();
        atPcrf(ue).silent();
        assertThat(hook.taken(
                                "call.started",
                                ue.send(ue.invite(SOS, SOUTH_CELL)).callId())
                        .json()
                        .getJsonObject("call")
                        .getString("route"))
                .isNull();
    }

    @Test
    void aReceiverHearsOnlyOfItsEventsAndRoutes() {
        node.put("notifications", "name,uri,events,routes\ndesk," + hook.url() + ",call.answered,south-cell\n");
        LabHandset ue = handset();
        answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL)));
        hook.taken(
                "call.answered",
                answered(south, ue, ue.send(ue.invite(SOS, SOUTH_CELL)))
                        .invite()
                        .callId());
        assertThat(hook.posts)
                .filteredOn(post -> post.body().contains("\"call\":"))
                .hasSize(1);
    }

    @Test
    void aReceiverThatHangsOrFailsCostsNoCallAndGetsAllLater() {
        hook.status = Webhook.HANG;
        LabHandset ue = handset();
        String callId = answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL)))
                .invite()
                .callId();
        await().until(() -> !hook.posts.isEmpty());
        hook.status = 500;
        await().atMost(Duration.ofSeconds(60))
                .untilAsserted(() ->
                        assertThat(node.get("/api/alarms").body()).contains("notify.undelivered", "it answered 500"));
        assertThat(node.command("notify", "desk")).startsWith("1 Not delivered: it answered 500");

        hook.status = 204;
        assertThat(node.command("notify", "desk")).startsWith("0 ");
        assertThat(hook.taken("call.started", callId).body())
                .isIn(hook.posts.stream()
                        .filter(post -> post.status() != 204)
                        .map(Webhook.Post::body)
                        .toList());
        hook.taken("alarm.cleared", "notify.undelivered");
    }

    @Test
    void aPhoneGetsATextAtItsAddressOrWhereItHasRegistered() {
        SipPeer phone = peer();
        LabHandset registered = subscriber("digest", "");
        register(registered, false, 600);
        node.put(
                "notifications",
                "name,uri,events\nwall," + phone.uri() + ",call.answered\ngate," + identity(registered)
                        + ",call.answered\n");
        LabHandset ue = attachedHandset(HOME);
        answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL)));
        for (SipPeer receiver : List.of(phone, registered)) {
            SipRequest text = receiver.expect("MESSAGE");
            receiver.reply(text, Status.OK);
            assertThat(bodyOf(text)).contains("Number: " + ue.sim().msisdn(), "001-01-1", "Time: 20");
        }
        await().untilAsserted(() -> assertThat(node.get("/metrics").body())
                .contains("mayday_notifications_total{receiver=\"gate\",result=\"delivered\"} 1.0"));
    }

    @Test
    void aCallThatWasGivenUpIsMissedUntilItIsFollowedUp() {
        String callId = givenUp(handset()).callId();
        hook.taken("call.failed", callId);
        await().untilAsserted(() -> assertThat(node.command("missed")).contains(callId, "cancelled"));
        await().untilAsserted(
                        () -> assertThat(node.get("/metrics").body()).containsPattern("mayday_missed_calls [1-9]"));
        assertThat(node.command("missed", callId, "--note", "rang back")).startsWith("0 ");
        assertThat(node.command("missed")).doesNotContain(callId);
        assertThat(node.get("/api/calls/missed?followedUp").body()).contains(callId, "rang back", "the admin token");
        assertThat(node.command("missed", callId)).startsWith("1 ");
    }

    @Test
    void whatACallerSentStaysTextInAnExport() {
        LabHandset ue = handset();
        answered(
                north,
                ue,
                ue.send(ue.invite(SOS, NORTH_CELL).with(HeaderName.FROM, "<sip:01705550100@lab.example;=1+1>;tag=1")));
        await().untilAsserted(() -> assertThat(node.command("calls", "--csv", "--number", "0170 5550100"))
                .contains(";'=1+1"));
    }
}

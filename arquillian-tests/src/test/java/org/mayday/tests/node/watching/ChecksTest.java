package org.mayday.tests.node.watching;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.SipPeer;
import org.mayday.ops.lab.media.Echo;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.Webhook;

/** The node calls through its own P-CSCF, and says when that fails. */
class ChecksTest extends FlowTest {
    private static final String TEST = "urn:service:test.sos";

    @AfterEach
    void removeChecks() {
        node.put("checks", "name\n");
        await().until(() -> node.get("/api/checks").body().strip().equals("[]"));
    }

    /** Its first run begins at once. */
    private static void addCheck(String match, String value, String media, String accept) {
        node.put(
                "checks",
                "name,match,value,everySeconds,media,accept\nsite,"
                        + String.join(",", match, value, "3600", media, accept));
    }

    private static JsonObject run(int number) {
        return await().atMost(Duration.ofSeconds(40))
                .ignoreExceptions()
                .until(
                        () -> new JsonArray(node.get("/api/checks").body())
                                .getJsonObject(0)
                                .getJsonArray("runs"),
                        runs -> runs.size() == number)
                .getJsonObject(0);
    }

    private void answerAndAwaitBye(SipPeer psap, UnaryOperator<String> sdp) {
        SipRequest invite = psap.expect("INVITE");
        assertThat(invite.uri()).isEqualTo(TEST);
        byte[] answer = sdp.apply(BodyPart.sdpOf(invite).orElseThrow()).getBytes(UTF_8);
        psap.reply(invite, Status.OK, ok -> ok.withBody("application/sdp", answer));
        psap.expect("ACK", invite);
        psap.reply(psap.expect("BYE", invite), Status.OK);
    }

    @ParameterizedTest
    @CsvSource({
        "ecgi,001-01-105217",
        "ncgi,001-01-4096001",
        "cgi,001-01-7-9",
        "tai,001-01-161",
        "plmn,001-002",
        "wlan,02:aa:bb:cc:dd:ee",
        "line,Süd 3",
        "civic,country=DE;A1=Baden-Württemberg",
        "area,square"
    })
    void aCheckTakesTheRouteOfThePlaceThatItPretends(String match, String value) {
        node.put("areas", "name,wkt\nsquare,\"POLYGON ((10 48, 11 48, 11 49, 10 49, 10 48))\"\n");
        node.put(
                "routes",
                ROUTES + "there," + TEST + "," + match + "," + value + ",south\nelse," + TEST + ",default,,north\n");
        addCheck(match, value, "false", "200");
        answerAndAwaitBye(south, offer -> SipPeer.SDP);
        assertThat(run(1).getMap()).containsEntry("ok", true).containsEntry("psap", "south");
    }

    @Test
    void twoFailuresRaiseAnAlarmAndChecksStayApartFromCalls() throws IOException {
        try (Webhook hook = new Webhook()) {
            node.put("notifications", "name,uri\ndesk," + hook.url() + "\n");
            node.put("routes", ROUTES + "test," + TEST + ",default,,south\n");
            addCheck("default", "", "false", "200");
            south.reply(south.expect("INVITE"), Status.TEMPORARILY_UNAVAILABLE);
            assertThat(run(1).getString("cause")).isEqualTo("the call got 480");
            assertThat(node.get("/api/alarms").body()).doesNotContain("mayday.check.failed");

            CompletableFuture<String> second = CompletableFuture.supplyAsync(() -> node.command("check", "site"));
            south.reply(south.expect("INVITE"), Status.BUSY_HERE);
            assertThat(second.join()).startsWith("1 Failed: the call got 486").contains("south: 486");
            hook.taken("alarm.raised", "mayday.check.failed");
            assertThat(node.get("/metrics").body())
                    .contains(
                            "mayday_check_up{check=\"site\"} 0.0",
                            "mayday_alarms_raised{type=\"mayday.check.failed\"} 1.0");

            CompletableFuture<String> third = CompletableFuture.supplyAsync(() -> node.command("check", "site"));
            answerAndAwaitBye(south, offer -> SipPeer.SDP);
            assertThat(third.join()).startsWith("0 Passed");
            hook.taken("alarm.cleared", "mayday.check.failed");
            assertThat(hook.posts).noneMatch(post -> post.body().contains("\"call\":"));
            assertThat(node.get("/api/calls").body()
                            + node.get("/api/calls/missed").body()
                            + node.get("/metrics").body())
                    .doesNotContain("test.sos");
            node.put("notifications", "name\n");
        }
    }

    @Test
    void withoutATestRouteNoPsapRingsAndTheNodesOwnRefusalIsNoSuccess() {
        addCheck("ecgi", "001-01-1", "false", "200 403 404 480 488 503");
        assertThat(run(1).getString("cause")).contains("not from a PSAP");
        assertThat(List.of(north, south, national))
                .allMatch(psap -> psap.poll("INVITE").isEmpty());
    }

    @Test
    void aPsapsRefusalMayCountAsSuccess() {
        node.put("routes", ROUTES + "test," + TEST + ",default,,south\n");
        addCheck("default", "", "false", "200 486");
        south.reply(south.expect("INVITE"), Status.BUSY_HERE);
        assertThat(run(1).getBoolean("ok")).isTrue();
    }

    @Test
    void withMediaTheSoundMustComeBack() {
        node.put("routes", ROUTES + "test," + TEST + ",default,,south\n");
        try (Echo echo = new Echo(LOOPBACK)) {
            addCheck("default", "", "true", "200");
            answerAndAwaitBye(
                    south,
                    offer -> offer.contains("a=loopback-source")
                            ? echo.answer(offer).orElseThrow()
                            : "");
            assertThat(run(1).getBoolean("ok")).isTrue();
        }
        CompletableFuture<String> silent = CompletableFuture.supplyAsync(() -> node.command("check", "site"));
        answerAndAwaitBye(
                south,
                offer -> offer.replaceFirst(
                        "audio \\d+", "audio " + FreePorts.next().getPort()));
        assertThat(silent.join()).contains("no sound came back");
    }
}

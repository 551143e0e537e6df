package org.mayday.tests.speech;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.vertx.core.json.JsonArray;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ims.sip.HostPort;
import org.mayday.ops.lab.FreePorts;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.WithRtpengine;

/** rtpengine between two registered baresips: a caller with AMR-WB alone, and a desk phone with PCMA alone. */
class SpeechInteropIT extends FlowTest {
    @RegisterExtension
    static final WithRtpengine RELAY = new WithRtpengine();

    private static final int CALLER_HERTZ = 400;
    private static final int DESK_HERTZ = 1000;

    @TempDir
    Path folder;

    private Softphone registered(String user, String codec, int hertz) throws IOException {
        String account = "<sip:%s@%s>;auth_user=%s@%s;auth_pass=secret;outbound=\"sip:%s\";regint=600"
                .formatted(user, HOME.homeDomain(), user, HOME.homeDomain(), HostPort.of(node.pcscf));
        Softphone phone = new Softphone(folder.resolve(user), FreePorts.next(), account, codec, hertz);
        phone.program.awaitOutput("200 OK");
        return phone;
    }

    @Test
    void eachHearsTheOthersToneInTheCallAndInTheCallback() throws IOException {
        node.put("subscribers", """
            name,publicIds,auth,password
            ada@DOMAIN,sip:ada@DOMAIN tel:+15550177,digest,secret
            desk@DOMAIN,sip:desk@DOMAIN,digest,secret
            """.replace("DOMAIN", HOME.homeDomain()));
        node.put(
                "psaps",
                "name,uri,kind\nnorth,%s,\nsouth,%s,\nnational,sip:desk@%s,phone\n"
                        .formatted(north.uri(), south.uri(), HOME.homeDomain()));
        try (Softphone caller = registered("ada", "AMR-WB/16000", CALLER_HERTZ);
                Softphone desk = registered("desk", "PCMA/8000", DESK_HERTZ)) {
            caller.program.type("/dial 112");
            caller.awaitTone(DESK_HERTZ);
            desk.awaitTone(CALLER_HERTZ);
            caller.program.type("/hangup");
            RELAY.awaitSessions(0);
            desk.program.awaitOutput("session closed");
            await().untilAsserted(() -> assertThat(node.get("/metrics").body())
                    .contains("mayday_relayed_calls_total{audio=\"both-ways\"} 1.0"));
            String callId = await().ignoreExceptions()
                    .until(
                            () -> new JsonArray(node.get("/api/calls").body())
                                    .getJsonObject(0)
                                    .getString("callId"),
                            id -> true);
            assertThat(node.get("/api/calls/trace?callId=" + callId).body())
                    .contains("7:command5:offer", "6:result2:ok");

            desk.program.type("/dial +15550177");
            caller.awaitTone(DESK_HERTZ);
            desk.awaitTone(CALLER_HERTZ);
            desk.program.type("/hangup");
            RELAY.awaitSessions(0);
            assertThat(caller.program.output())
                    .contains("Set audio decoder: AMR-WB")
                    .doesNotContain("decoder: PCM");
            assertThat(desk.program.output())
                    .contains("Set audio decoder: PCMA")
                    .doesNotContain("decoder: AMR");
        }
    }
}

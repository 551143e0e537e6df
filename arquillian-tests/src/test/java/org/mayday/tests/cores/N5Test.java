package org.mayday.tests.cores;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.REASON;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.json.JsonObject;
import io.vertx.core.net.PemKeyCertOptions;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import javax.slee.management.DeploymentException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mayday.container.arquillian.TestSlee;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.Plmn;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.SipPeer;
import org.mayday.ops.lab.core.LabPcf;
import org.mayday.sbb.pipeline.Call;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.NodeUnderTest;
import org.mayday.tests.support.TestCertificate;

/** TS 29.514: a 5G call's session at the PCF that the BSF names, over HTTP/2 with TLS. The PCRF knows no such handset. */
class N5Test extends FlowTest {
    private static final LabPcf PCF = withPcf();
    private static final long NR_CELL = 1_638_401;

    /** Makes JUnit read the static fields before the deployment. */
    @RegisterExtension
    static final Extension EARLY = new Extension() {};

    private LabHandset ue;

    private static LabPcf withPcf() {
        try {
            LabPcf pcf = new LabPcf(Optional.of(new PemKeyCertOptions()
                    .setCertValue(Buffer.buffer(TestCertificate.TRUSTED.certificatePem()))
                    .setKeyValue(Buffer.buffer(TestCertificate.TRUSTED.keyPem()))));
            NodeUnderTest.NEXT_SETTINGS.putAll(
                    Map.of("n5.bsf", pcf.url(), "n5.listen", IpLiteral.withPort(FreePorts.next())));
            return pcf;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    @BeforeEach
    void attach() {
        node.put("routes", ROUTES + "nr,urn:service:sos,ncgi,001-01-" + NR_CELL + ",south\n");
        ue = on5g(HOME);
    }

    @AfterEach
    void noSessionIsLeft() {
        PCF.behaveAsOpen5gs(false);
        PCF.answerAllWith(0);
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(PCF.sessions()).isEmpty());
    }

    @AfterAll
    static void closePcf() {
        PCF.close();
    }

    private LabHandset on5g(Plmn home) {
        LabHandset handset = handset(home);
        atPcrf(handset).detached();
        PCF.attach(handset.address().getAddress(), handset.sim(), NR_CELL);
        return handset;
    }

    private static JsonObject sessionWithMedia(LabHandset handset) {
        return await().until(
                        () -> PCF.sessions().stream()
                                .filter(session -> session.getJsonObject("medComponents")
                                        .encode()
                                        .contains("from " + handset.address().getHostString() + " "))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }

    private Call call(LabHandset handset, SipPeer psap) {
        return answered(psap, handset, handset.send(handset.invite(SOS, NORTH_CELL)));
    }

    private static void awaitRecord(Call call, String text) {
        await().untilAsserted(() -> assertThat(
                        node.get("/api/calls?callId=" + call.invite().callId()).body())
                .contains(text));
    }

    @Test
    void thePcfGivesTheNumberTheCellAndTheBearer() {
        Call call = call(ue, south);
        assertThat(uris(call.invite(), P_ASSERTED_IDENTITY))
                .contains(ue.sim().msisdn().telUri());
        assertThat(sessionWithMedia(ue).getString("servUrn")).isEqualTo("sos");
        await().until(() -> node.get("/api/calls/live").body().contains("\"bearer\":\"granted\""));
        exchanged(ue, call.caller().send("BYE"), south);
        awaitRecord(call, "\"bearer\":\"granted\"");
    }

    @Test
    void aRoamerRegistersByThePcfsIdentities() {
        LabHandset roamer = on5g(ROAMER);
        assertThat(roamer.finalResponse(roamer.send(roamer.register(true))).status())
                .isEqualTo(200);
    }

    @Test
    void onlyTheEndOfThePduSessionEndsTheCall() {
        Call kept = call(ue, south);
        assertThat(PCF.terminate(sessionWithMedia(ue), "INSUFFICIENT_QOS_FLOW_RESOURCES"))
                .isEqualTo(204);
        await().until(() -> PCF.sessions().isEmpty());
        exchanged(ue, kept.caller().send("BYE"), south);

        Call lost = call(ue, south);
        JsonObject session = sessionWithMedia(ue);
        assertThat(PCF.terminate(session, "PDU_SESSION_TERMINATION")).isEqualTo(204);
        assertThat(south.expect("BYE", lost.invite()).header(REASON).orElseThrow())
                .startsWith("SIP;cause=503");
        await().until(() -> PCF.terminate(session, "PDU_SESSION_TERMINATION") == 404);
    }

    @Test
    void besideOpen5gsTheAudioGetsItsBearerAndATerminationNeedsNoBody() {
        PCF.behaveAsOpen5gs(true);
        byte[] sdp = (SipPeer.SDP + "m=text 49154 RTP/AVP 98\r\n").getBytes(UTF_8);
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL).withBody("application/sdp", sdp));
        north.reply(north.expect("INVITE", invite), Status.OK, ok -> ok.withBody("application/sdp", sdp));
        JsonObject session = sessionWithMedia(ue);
        assertThat(session.getJsonObject("medComponents").fieldNames()).containsExactly("1");
        PCF.terminate(session, "");
        north.expect("BYE", invite);
    }

    @Test
    void aSessionIsDeletedAfterARestartOfTheNodeAndAnOutageOfThePcf() throws DeploymentException {
        Call call = call(ue, south);
        sessionWithMedia(ue);
        TestSlee.current().restart();
        node.awaitHealthy();
        PCF.answerAllWith(503);
        exchanged(ue, call.caller().send("BYE"), south);
        LabHandset other = on5g(HOME);
        Call unaided = call(other, north);
        exchanged(other, unaided.caller().send("BYE"), north);
        awaitRecord(unaided, "answered HTTP 503");
        assertThat(PCF.sessions()).hasSize(1);
    }

    @Test
    void anIdThatARestartedPcfGivesOutAgainIsNotDeletedForTheOldCall() {
        PCF.restart();
        Call old = call(ue, south);
        sessionWithMedia(ue);
        PCF.restart();
        LabHandset other = on5g(HOME);
        Call current = call(other, south);
        sessionWithMedia(other);
        exchanged(ue, old.caller().send("BYE"), south);
        LabHandset third = on5g(HOME);
        Call later = call(third, south);
        sessionWithMedia(third);
        assertThat(PCF.sessions()).hasSize(2);
        exchanged(other, current.caller().send("BYE"), south);
        exchanged(third, later.caller().send("BYE"), south);
    }
}

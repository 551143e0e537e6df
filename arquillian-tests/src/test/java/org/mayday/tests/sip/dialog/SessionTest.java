package org.mayday.tests.sip.dialog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.REQUIRE;
import static org.mayday.ims.sip.HeaderName.SESSION_EXPIRES;
import static org.mayday.ims.sip.HeaderName.SUPPORTED;
import static org.mayday.ims.sip.HeaderName.TO;

import java.util.stream.IntStream;
import javax.slee.management.DeploymentException;
import org.junit.jupiter.api.Test;
import org.mayday.container.arquillian.TestSlee;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.LabDialog;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.RxRequest;
import org.mayday.ops.lab.SipPeer;
import org.mayday.tests.support.FlowTest;

/** What happens to a call after it is answered, and to what the node holds for it. */
class SessionTest extends FlowTest {
    private static String liveCalls() {
        return node.get("/api/calls/live").body();
    }

    private static int release(SipRequest invite) {
        return node.send(node.request("/api/calls/live?callId=" + invite.callId())
                        .DELETE())
                .statusCode();
    }

    @Test
    void reliableProvisionalResponsesAndUpdatePass() {
        LabHandset ue = handset();
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL).with(SUPPORTED, "100rel"));
        SipRequest received = north.expect("INVITE", invite);
        north.reply(received, Status.SESSION_PROGRESS, early -> early.with(REQUIRE, "100rel"));
        SipResponse progress = ue.response(invite, Status.SESSION_PROGRESS);
        assertThat(progress.header(REQUIRE)).contains("100rel");
        LabDialog early = ue.asCaller(progress);
        exchanged(ue, early.send("PRACK"), north);
        exchanged(north, north.asCallee(received).send("UPDATE"), ue);
        north.reply(received, Status.OK);
        assertThat(ue.finalResponse(invite).status()).isEqualTo(200);
    }

    @Test
    void anEcallsDataGoOnOctetForOctet() {
        byte[] data = new byte[256];
        IntStream.range(0, data.length).forEach(i -> data[i] = (byte) i);
        LabHandset ue = handset();
        SipRequest invite = ue.invite(SOS + ".ecall.automatic", NORTH_CELL)
                .withBody("application/EmergencyCallData.eCall.MSD", data);
        SipRequest received = answered(north, ue, ue.send(invite)).invite();
        assertThat(received.uri()).isEqualTo(SOS + ".ecall.automatic");
        assertThat(received.body()).isEqualTo(data);
    }

    @Test
    void theRegulatorsMarksReachThePsap() {
        ecscfPolicy("callbackNumber", "tel:911{imei7};phone-context=+1", "cpc", "true", "oli", "62");
        SipPeer pcscf = peer();
        SipRequest received = answered(north, pcscf, pcscf.send(fromOtherPcscf(pcscf, NORTH_CELL), node.ecscf))
                .invite();
        assertThat(uris(received, P_ASSERTED_IDENTITY))
                .containsExactly("tel:9110176148;phone-context=+1;cpc=emergency;oli=62");
    }

    @Test
    void theSessionTimerIsAskedForInEachRefresh() {
        ecscfPolicy("sessionExpires", "600");
        LabHandset ue = handset();
        Call call = answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL).with(SUPPORTED, "timer")));
        assertThat(call.invite().header(SESSION_EXPIRES)).contains("600");
        assertThat(call.answer().header(SESSION_EXPIRES)).contains("600;refresher=uac");
        assertThat(exchanged(ue, call.caller().send("UPDATE"), north).header(SESSION_EXPIRES))
                .contains("600");
    }

    @Test
    void aCallWhoseByeNeverComesIsForgottenButCanStillBeEnded() {
        LabHandset ue = handset();
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL));
        north.reply(north.expect("INVITE", invite), Status.OK, ok -> ok.with(SESSION_EXPIRES, "1;refresher=uas"));
        SipResponse answer = ue.finalResponse(invite);
        String session = node.pcrf
                .awaitRequest(request -> request.isFor(ue.address().getAddress()))
                .sessionId();
        node.pcrf.awaitRequest(request ->
                request.kind() == RxRequest.Kind.STR && request.sessionId().equals(session));
        await().untilAsserted(() -> assertThat(liveCalls()).doesNotContain(invite.callId()));
        exchanged(ue, ue.asCaller(answer).send("BYE"), north);
    }

    @Test
    void anOperatorReleasesACallTowardsBothEnds() {
        LabHandset ue = handset();
        Call call = answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL)));
        assertThat(liveCalls()).contains(call.invite().callId());
        assertThat(release(call.invite())).isEqualTo(202);
        SipRequest toPsap = north.expect("BYE", call.invite());
        SipRequest toCaller = ue.expect("BYE", call.invite());
        assertThat(toPsap.tag(FROM)).isEqualTo(call.invite().tag(FROM)).isEqualTo(toCaller.tag(TO));
        assertThat(toCaller.tag(FROM)).isEqualTo(call.answer().tag(TO)).isEqualTo(toPsap.tag(TO));
        await().until(() -> release(call.invite()) == 404);
    }

    @Test
    void aCallAndARegistrationOutliveARestart() throws DeploymentException {
        LabHandset ue = attachedHandset(ROAMER);
        ue.hideBehindNat();
        assertThat(ue.finalResponse(ue.send(ue.register(true))).status()).isEqualTo(200);
        Call call = answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL)));
        atPcrf(ue).detached();
        TestSlee.current().restart();
        node.awaitHealthy();
        exchanged(north, call.callee().send("BYE"), ue);
        SipRequest again =
                answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL))).invite();
        assertThat(uris(again, P_ASSERTED_IDENTITY)).contains(ue.sim().msisdn().telUri());
    }
}

package org.mayday.tests.pcscf.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.REASON;

import java.util.function.Predicate;
import javax.slee.management.DeploymentException;
import org.junit.jupiter.api.Test;
import org.mayday.container.arquillian.TestSlee;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.LabPcrf;
import org.mayday.ops.lab.RxRequest;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.sbb.pipeline.Call;
import org.mayday.tests.support.FlowTest;

/** TS 29.214: the Rx session of an emergency call. */
class RxTest extends FlowTest {
    private static RxRequest firstAbout(LabHandset ue) {
        return node.pcrf.awaitRequest(request -> request.isFor(ue.address().getAddress()));
    }

    private static RxRequest inSession(RxRequest first, Predicate<RxRequest> wanted) {
        return node.pcrf.awaitRequest(wanted.and(request -> request.sessionId().equals(first.sessionId())));
    }

    private static boolean isStr(RxRequest request) {
        return request.kind() == RxRequest.Kind.STR;
    }

    @Test
    void theBearerIsAskedForOnceThereIsAnAnswerAndReleasedAtTheEnd() {
        LabHandset ue = attachedHandset(HOME);
        Call call = answered(north, ue, ue.send(ue.invite(SOS + ".police", NORTH_CELL)));
        RxRequest first = firstAbout(ue);
        assertThat(first.service()).contains("sos.police");
        assertThat(first.hasMedia()).isFalse();
        RxRequest media = inSession(first, RxRequest::hasMedia);
        assertThat(media.flows()).contains("permit in 17 from " + ue.address().getHostString() + " to 127.0.0.1 49152");
        assertThat(media.subscriptionIds()).contains(ue.sim().imsi().toString());
        exchanged(north, call.callee().send("BYE"), ue);
        inSession(first, RxTest::isStr);
    }

    @Test
    void aFailedCallEndsItsSession() {
        LabHandset ue = handset();
        SipRequest invite = ue.send(ue.invite(SOS, UNKNOWN_CELL));
        national.reply(national.expect("INVITE", invite), Status.BUSY_HERE);
        assertThat(ue.finalResponse(invite).status()).isEqualTo(486);
        inSession(firstAbout(ue), RxTest::isStr);
    }

    @Test
    void theNetworksLocationIsAddedAndBeatsTheHandsets() {
        LabHandset ue = handset();
        atPcrf(ue).cell(HOME, 1, SOUTH_CELL);
        SipRequest received =
                answered(south, ue, ue.send(ue.invite(SOS, NORTH_CELL))).invite();
        assertThat(received.values(P_ACCESS_NETWORK_INFO)).hasSize(2);
        assertThat(received.values(P_ACCESS_NETWORK_INFO).get(1)).contains("0010100010000002", "network-provided");
    }

    @Test
    void anAbortedSessionEndsTheCallTowardsThePsap() throws Exception {
        LabHandset ue = handset();
        Call call = answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL)));
        RxRequest first = firstAbout(ue);
        assertThat(node.pcrf.abort(first.sessionId()).get()).isEqualTo(2001);
        SipRequest bye = north.expect("BYE", call.invite());
        assertThat(bye.header(REASON).orElseThrow()).startsWith("SIP;cause=503");
        assertThat(bye.sequenceNumber()).isEqualTo(2);
        inSession(first, RxTest::isStr);
        assertThat(ue.finalResponse(call.caller().send("INFO")).status()).isEqualTo(481);
    }

    @Test
    void anAbortForWantOfResourcesEndsOnlyTheSessionAndShowsInTheRecord() {
        LabHandset ue = handset();
        Call call = answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL)));
        RxRequest media = inSession(firstAbout(ue), RxRequest::hasMedia);
        await().untilAsserted(() -> assertThat(node.get("/api/calls/live").body())
                .containsPattern(call.invite().callId() + "[^\n]*?\"bearer\":\"granted\""));
        assertThat(node.pcrf.abort(media.sessionId(), 2).join()).isEqualTo(2001);
        inSession(media, RxTest::isStr);
        exchanged(ue, call.caller().send("BYE"), north);
        await().untilAsserted(() -> assertThat(
                        node.get("/api/calls?callId=" + call.invite().callId()).body())
                .contains(
                        "the caller hung up",
                        "\"bearer\":\"lost, as the PCRF aborted the session: INSUFFICIENT_BEARER_RESOURCES\""));
    }

    @Test
    void theByeOfACallThatHasOutlivedItsNodeEndsItsSession() throws DeploymentException {
        LabHandset ue = handset();
        Call call = answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL)));
        RxRequest media = inSession(firstAbout(ue), RxRequest::hasMedia);
        TestSlee.current().restart();
        node.awaitHealthy();
        assertThat(node.pcrf.sessions()).contains(media.sessionId());
        exchanged(north, call.callee().send("BYE"), ue);
        assertThat(inSession(media, RxTest::isStr).avps().text(BaseProtocol.DESTINATION_HOST))
                .contains(LabPcrf.HOST);
    }

    @Test
    void anAbortedSessionCancelsACallThatIsRinging() {
        LabHandset ue = handset();
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL));
        north.reply(north.expect("INVITE", invite), Status.RINGING);
        ue.response(invite, Status.RINGING);
        node.pcrf.abort(firstAbout(ue).sessionId()).join();
        assertThat(north.expect("CANCEL", invite).header(REASON).orElseThrow()).startsWith("SIP;cause=503");
    }

    @Test
    void aSilentPcrfOnlyDelaysTheCall() {
        pcscfPolicy("rxWaitMillis", "100");
        LabHandset ue = handset();
        atPcrf(ue).silent();
        assertThat(answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL)))
                        .invite()
                        .has(P_ASSERTED_IDENTITY))
                .isFalse();
    }

    @Test
    void aCancelWhileThePcrfIsAskedReachesNoPsap() {
        LabHandset ue = handset();
        atPcrf(ue).silent();
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL));
        RxRequest first = firstAbout(ue);
        ue.cancel(invite);
        assertThat(ue.finalResponse(invite).status()).isEqualTo(487);
        inSession(first, RxTest::isStr);
        assertThat(north.poll("INVITE")).isEmpty();
    }

    @Test
    void callsGoOnWhileThePcrfIsAwayAndItIsUsedAgainOnItsReturn() {
        pcscfPolicy("rxWaitMillis", "30000");
        LabHandset ue = attachedHandset(ROAMER);
        node.pcrf.stop();
        try {
            assertThat(answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL)))
                            .invite()
                            .has(P_ASSERTED_IDENTITY))
                    .isFalse();
        } finally {
            node.pcrf.start();
        }
        node.pcrf.awaitConnection();
        assertThat(ue.finalResponse(ue.send(ue.register(true))).status()).isEqualTo(200);
    }
}

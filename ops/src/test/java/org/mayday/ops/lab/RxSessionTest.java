package org.mayday.ops.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ops.lab.RxProbe.soon;

import com.sun.management.UnixOperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.mayday.ims.EpsIdentities;
import org.mayday.ims.Imei;
import org.mayday.ims.Imsi;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.Msisdn;
import org.mayday.ims.Plmn;
import org.mayday.ims.ServiceUrn;
import org.mayday.ops.lab.RxRequest.Kind;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.rx.Rx;
import org.mayday.ra.diameter.rx.type.AaAnswer;
import org.mayday.ra.diameter.rx.type.AaRequest;
import org.mayday.ra.diameter.rx.type.AbortSessionRequest;
import org.mayday.ra.diameter.rx.type.ReAuthRequest;
import org.mayday.ra.diameter.rx.type.RxSession;
import org.mayday.settings.DiameterPeer;

/** The Rx client against the lab's PCRF, over TCP. */
class RxSessionTest {
    private static final InetAddress UE = IpLiteral.parse("2001:db8::7").orElseThrow();
    private static final EpsIdentities KNOWN = new EpsIdentities(
            Imsi.parse("001010000000001").orElseThrow(),
            Msisdn.parse("15555550100").orElseThrow(),
            Imei.parse("35209900176148").orElseThrow());
    private static final Duration LONG = Duration.ofMinutes(1);
    private static final Duration SHORT = Duration.ofMillis(500);
    private static final Duration AT_ONCE = Duration.ofMillis(5);
    private static final String LOST = "mayday.rx.peerLost";

    private final LabPcrf pcrf = new LabPcrf();
    private final LabPcrf spare = new LabPcrf();
    private RxProbe probe;

    @AfterEach
    void stop() {
        probe.close();
        pcrf.close();
        spare.close();
    }

    private static AaRequest.Builder call() {
        return AaRequest.forUe(UE).service(ServiceUrn.SOS);
    }

    private RxSession connect(LabPcrf... pcrfs) {
        probe = new RxProbe(
                LONG, LONG, AT_ONCE, Stream.of(pcrfs).map(LabPcrf::peer).toArray(DiameterPeer[]::new));
        Stream.of(pcrfs).forEach(LabPcrf::awaitConnection);
        return probe.open();
    }

    private RxSession establish(LabPcrf... pcrfs) {
        RxSession session = connect(pcrfs);
        assertThat(probe.ask(session, call()).success()).isTrue();
        return session;
    }

    @Test
    void aCallHasIdentitiesThenMediaThenAnEnd() {
        pcrf.handset(UE).identities(KNOWN);
        RxSession session = connect(pcrf);
        String sdp = "m=audio 4000 RTP/AVP 0";

        assertThat(probe.ask(session, call().askIdentities().chargingId("icid")).identities())
                .isEqualTo(KNOWN);
        session.authorize(call().imsi(KNOWN.imsi().orElseThrow())
                .media(sdp, sdp, AaRequest.Offerer.UE)
                .build());
        RxRequest update = pcrf.awaitRequest(RxRequest::hasMedia);
        session.terminate();
        session.terminate();

        assertThat(pcrf.awaitRequest(request -> request.kind() == Kind.STR)
                        .avps()
                        .number(BaseProtocol.TERMINATION_CAUSE))
                .hasValue(1L);
        assertThat(update.subscriptionIds()).containsExactly("001010000000001");
        assertThat(update.avps().text(BaseProtocol.DESTINATION_HOST)).hasValue(LabPcrf.HOST);
        assertThat(pcrf.requests())
                .hasSize(3)
                .allMatch(request -> request.sessionId().equals(session.id()) && request.isFor(UE));
        assertThat(probe.ended).containsExactly(session);
    }

    @Test
    void theLocationFollowsInAReport() {
        pcrf.handset(UE).cell(Plmn.parse("234-15").orElseThrow(), 0x33C4, 0x76B4321);
        assertThat(probe(call().askLocation()).locationWillFollow()).isTrue();
        assertThat(probe.next(ReAuthRequest.class).location())
                .map(Object::toString)
                .hasValue("3GPP-E-UTRAN;utran-cell-id-3gpp=2341533C476B4321;network-provided");
    }

    @Test
    void nobodyWaitsForALocationFromAPcrfWithoutNetLoc() {
        assertThat(probe(call().askLocation()).locationWillFollow()).isFalse();
    }

    private AaAnswer probe(AaRequest.Builder request) {
        RxSession session = connect(pcrf);
        return probe.ask(session, request);
    }

    @Test
    void aRefusedSessionGetsNoStrAndNoOtherPcrf() {
        pcrf.handset(UE).detached();
        RxSession session = connect(pcrf, spare);
        assertThat(probe.ask(session, call()).describe()).contains("no IP-CAN session", "5065");
        session.terminate();
        probe.ask(probe.open(), call());
        assertThat(pcrf.requests()).map(RxRequest::kind).containsExactly(Kind.AAR, Kind.AAR);
        assertThat(spare.requests()).isEmpty();
    }

    @Test
    void silenceIsAFailureAndTheStrWaitsForIt() {
        pcrf.handset(UE).silent();
        probe = new RxProbe(LONG, SHORT, AT_ONCE, pcrf.peer());
        RxSession session = probe.open();
        assertThat(probe.ask(session, call()).describe()).contains("did not answer");
        session.authorize(call().build());
        session.terminate();
        pcrf.awaitRequest(request -> request.kind() == Kind.STR);
        assertThat(pcrf.requests()).map(RxRequest::kind).containsExactly(Kind.AAR, Kind.AAR, Kind.STR);
        assertThat(probe.events).isEmpty();
    }

    @Test
    void aLostBearerAndAnAbortAreAnsweredAndReported() {
        RxSession session = establish(pcrf);
        assertThat(pcrf.reAuth(session.id(), Rx.LOSS_OF_BEARER).join()).isEqualTo(2001);
        assertThat(probe.next(ReAuthRequest.class).bearerLost()).isTrue();
        assertThat(pcrf.abort(session.id()).join()).isEqualTo(2001);
        assertThat(probe.next(AbortSessionRequest.class).cause()).isEqualTo(AbortSessionRequest.Cause.BEARER_RELEASED);
        assertThat(pcrf.abort("another").join()).isEqualTo(5002);
    }

    @Test
    void aPcrfThatGivesNoIdentitiesHasAnAlarmUntilSomeSourceDoes() {
        RxSession session = establish(pcrf);
        session.noteIdentities(false);
        assertThat(probe.alarms).containsOnlyKeys("mayday.rx.noIdentities");
        session.noteIdentities(true);
        assertThat(probe.alarms).isEmpty();
    }

    @Test
    void aPcrfThatAnswersOnlyTheWatchdogIsPassedOverAndThenTriedLast() {
        pcrf.handset(UE).silent();
        probe = new RxProbe(LONG, Duration.ofSeconds(2), AT_ONCE, pcrf.peer(), spare.peer());
        Stream.of(pcrf, spare).forEach(LabPcrf::awaitConnection);
        RxSession first = probe.open();
        assertThat(probe.ask(first, call()).success()).isTrue();
        assertThat(probe.ask(probe.open(), call()).success()).isTrue();
        assertThat(pcrf.requests()).hasSize(1);
        first.terminate();
        Stream.of(pcrf, spare).forEach(each -> each.awaitRequest(request -> request.kind() == Kind.STR));
    }

    @Test
    void mediaThatIsRefusedIsAskedForWithTheAudioAloneFromThenOn() {
        pcrf.behaveAsOpen5gs(true);
        RxSession session = establish(pcrf);
        String sdp = "m=text 4002 RTP/AVP 98\nm=audio 4000 RTP/AVP 0";
        for (int exchange = 0; exchange < 2; exchange++) {
            assertThat(probe.ask(session, call().media(sdp, sdp, AaRequest.Offerer.UE))
                            .bearer())
                    .contains("granted for the audio alone, as the PCRF refused the request (result 5005)");
        }
        assertThat(pcrf.requests())
                .map(RxRequest::mediaTypes)
                .containsExactly(List.of(), List.of(5L, 0L), List.of(), List.of(0L), List.of(0L));
        assertThat(pcrf.requests().get(2).kind()).isEqualTo(Kind.STR);
        assertThat(pcrf.sessions()).hasSize(1).doesNotContain(session.id());
    }

    @Test
    void anOpenRequestFailsWhenTheLinkDrops() {
        pcrf.handset(UE).silent();
        connect(pcrf).authorize(call().build());
        pcrf.awaitRequest(request -> true);
        pcrf.stop();
        assertThat(probe.next(AaAnswer.class).describe()).contains("was lost");
        assertThat(probe.client.openSession("call")).isEmpty();
        assertThat(probe.alarms).containsKey(LOST);
    }

    @Test
    void anOpenRequestMovesToTheNextPcrfWhenTheLinkDrops() {
        pcrf.handset(UE).silent();
        spare.handset(UE).identities(KNOWN);
        connect(pcrf, spare).authorize(call().askIdentities().build());
        pcrf.awaitRequest(request -> true);
        pcrf.stop();
        assertThat(probe.next(AaAnswer.class).identities()).isEqualTo(KNOWN);
    }

    @Test
    void aBusyPcrfIsPassedOverAndTheSessionStaysWithTheNext() {
        pcrf.handset(UE).answering(3004);
        RxSession session = establish(pcrf, spare);
        probe.ask(session, call());
        assertThat(pcrf.requests()).hasSize(1);
        assertThat(spare.requests()).hasSize(2);
    }

    @Test
    void aSessionBeginsAnewAtAPcrfThatHasRestarted() {
        RxSession session = establish(pcrf);
        pcrf.stop();
        pcrf.start();
        pcrf.awaitConnection();
        assertThat(probe.ask(session, call()).success()).isTrue();
        assertThat(pcrf.sessions()).containsExactly(session.id());
        assertThat(probe.alarms).isEmpty();
    }

    @Test
    void aCallThatEndsDuringAnOutageIsReportedAfterIt() {
        RxSession session = establish(pcrf);
        pcrf.stop();
        soon().until(() -> !probe.client.isConnected());
        session.terminate();
        pcrf.start();
        assertThat(pcrf.awaitRequest(request -> request.kind() == Kind.STR).sessionId())
                .isEqualTo(session.id());
    }

    @Test
    void anStrThatIsLostWithItsConnectionIsSentAgain() {
        RxSession session = establish(pcrf);
        pcrf.freeze(true);
        session.terminate();
        RxProbe.soon().until(() -> probe.ended.contains(session));
        pcrf.stop();
        pcrf.reset();
        pcrf.start();

        assertThat(pcrf.awaitRequest(request -> request.summary().startsWith("STR"))
                        .sessionId())
                .isEqualTo(session.id());
    }

    @Test
    void aPeerThatFailsTheWatchdogIsGivenUpAndTakenBack() {
        probe = new RxProbe(SHORT, LONG, AT_ONCE, pcrf.peer());
        pcrf.awaitConnection();
        pcrf.freeze(true);
        soon().untilAsserted(() -> assertThat(probe.alarms.get(LOST)).contains("watchdog"));
        pcrf.freeze(false);
        assertThat(probe.ask(probe.open(), call()).success()).isTrue();
    }

    @Test
    void aStoppingNodeLeavesItsCallsTheirBearers() {
        RxSession session = establish(pcrf);
        probe.client.abandonSessions();
        assertThat(probe.client.openSession("call")).isEmpty();
        probe.close();
        assertThat(probe.ended).containsExactly(session);
        assertThat(pcrf.sessions()).containsExactly(session.id());
    }

    @Test
    void threadsAndDescriptorsStayFlatWhileThePeerIsDown() {
        UnixOperatingSystemMXBean system = (UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        pcrf.stop();
        probe = new RxProbe(LONG, LONG, AT_ONCE, pcrf.peer());
        soon().until(() -> probe.raisings.get() >= 2);
        long descriptors = system.getOpenFileDescriptorCount();
        int threads = ManagementFactory.getThreadMXBean().getThreadCount();
        int attempts = probe.raisings.get();

        soon().until(() -> probe.raisings.get() >= attempts + 100);

        assertThat(system.getOpenFileDescriptorCount()).isLessThan(descriptors + 10);
        assertThat(ManagementFactory.getThreadMXBean().getThreadCount()).isLessThan(threads + 5);
    }
}

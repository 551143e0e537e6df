package org.mayday.tests.cores;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_ASSOCIATED_URI;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.ims.Imsi;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.auth.Milenage;
import org.mayday.ims.auth.Usim;
import org.mayday.ims.sip.Credentials;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.LabDialog;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.Sim;
import org.mayday.ops.lab.SipPeer;
import org.mayday.ops.lab.core.LabInfoApi;
import org.mayday.tests.support.NodeUnderTest;
import org.mayday.tests.support.SubscriberTestBase;
import org.mayday.tests.support.WithHss;

/** The lab's HSS, PCRF and info API as Open5GS 2.8.0 has them, with 10,000 other handsets attached. */
class Open5gsModeTest extends SubscriberTestBase {
    @RegisterExtension
    static final WithHss LAB = new WithHss();

    private static final LabInfoApi CORE = crowdedCore();
    private static final int OTHERS = 10_000;

    private static LabInfoApi crowdedCore() {
        LabInfoApi core = new LabInfoApi();
        for (int number = 0; number < OTHERS; number++) {
            core.attach(
                    otherImsi(number),
                    IpLiteral.parse("10.45." + number / 250 + "." + (number % 250 + 1))
                            .orElseThrow(),
                    NORTH_CELL);
        }
        NodeUnderTest.NEXT_SETTINGS.putAll(Map.of(
                "open5gs.smf",
                core.url(),
                "open5gs.mme",
                core.url(),
                "open5gs.amf",
                core.url(),
                "cx.fallback",
                "true"));
        return core;
    }

    private static Imsi otherImsi(int number) {
        return Imsi.parse("00101" + (9_000_000_000L + number)).orElseThrow();
    }

    @BeforeEach
    void behaveAsOpen5gs() {
        LAB.hss.behaveAsOpen5gs();
        node.pcrf.behaveAsOpen5gs(true);
        CORE.answerWith(Optional.empty());
    }

    @AfterAll
    static void closeCore() {
        CORE.close();
    }

    @Override
    public void provision(String csv) {
        node.put("subscribers", csv);
    }

    private LabHandset sim() {
        LabHandset ue = handset();
        LAB.hss.subscribers("name,publicIds,auth,k,opc\n%s,%s,aka,%s,%s\n"
                .formatted(ue.sim().imsi(), tel(ue), K, OPC));
        return ue;
    }

    private static SipResponse registerByAka(LabHandset ue, boolean emergency, Runnable meanwhile) {
        Credentials challenge = challenge(ue, ue.register(emergency).with(AUTHORIZATION, ue.emptyCredentials()));
        byte[] res = runAka(new Usim(Milenage.ofHex(K, OPC), 0), challenge)
                .keys()
                .orElseThrow()
                .res();
        meanwhile.run();
        return ue.response(ue.send(ue.register(emergency).with(AUTHORIZATION, answer(ue, challenge, res))), Status.OK);
    }

    private static void attach(LabHandset ue, int cell) {
        CORE.attach(ue.sim().imsi(), ue.address().getAddress(), cell);
    }

    private static String recordOf(SipRequest invite) {
        return node.get("/api/calls?callId=" + invite.callId()).body();
    }

    @Test
    void aSimRegistersForAnEmergencyWithItsNumberThoughTheHssRestartsMeanwhile() {
        LabHandset ue = sim();
        SipResponse accepted = registerByAka(ue, true, () -> {
            LAB.hss.stop();
            LAB.hss.start();
            LAB.hss.awaitConnection();
        });
        assertThat(uris(accepted, P_ASSOCIATED_URI))
                .containsExactly("sip:" + ue.sim().msisdn() + "@" + HOME.homeDomain(), tel(ue));
        assertThat(uris(answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL))).invite(), P_ASSERTED_IDENTITY))
                .contains(tel(ue));
        answered(ue, south, callback(south, ue));
    }

    @Test
    void aSimCannotTakeAnotherUsersIdentityByNamingIt() {
        LabHandset ue = sim();
        challenge(ue, ue.register(true).with(AUTHORIZATION, ue.emptyCredentials()));
        SipRequest first = ue.register(true).with(HeaderName.TO, "<sip:desk@" + HOME.homeDomain() + ">");
        Credentials challenge = challenge(ue, first.with(AUTHORIZATION, ue.emptyCredentials()));
        byte[] res = runAka(new Usim(Milenage.ofHex(K, OPC), 0), challenge)
                .keys()
                .orElseThrow()
                .res();
        SipRequest second =
                ue.register(true).withLinesOf(first, HeaderName.TO).with(AUTHORIZATION, answer(ue, challenge, res));
        assertThat(ue.finalResponse(ue.send(second)).status()).isEqualTo(403);
        assertThat(uris(registerByAka(ue, true, () -> {}), P_ASSOCIATED_URI))
                .containsExactly("sip:" + ue.sim().msisdn() + "@" + HOME.homeDomain(), tel(ue));
    }

    @Test
    void aDeskPhoneThatTheHssLacksIsInSubscribersAlsoWhileTheHssIsAway() {
        LabHandset desk = subscriber("digest", "");
        register(desk, false, 600);
        LabHandset stranger = handset();
        assertThat(stranger.finalResponse(stranger.send(stranger.register(false)))
                        .status())
                .isEqualTo(403);
        LAB.hss.stop();
        try {
            register(desk, false, 600);
        } finally {
            LAB.hss.start();
        }
    }

    @Test
    void anUnregisteredCallerGetsTheCoresCellAndTheNumberOfItsLastRegistration() {
        LabHandset earlier = sim();
        registerByAka(earlier, false, () -> {});
        LabHandset ue = handset();
        CORE.attach(earlier.sim().imsi(), ue.address().getAddress(), SOUTH_CELL);
        SipRequest received =
                answered(south, ue, ue.send(ue.invite(SOS, NORTH_CELL))).invite();
        assertThat(received.values(P_ACCESS_NETWORK_INFO))
                .last()
                .isEqualTo("3GPP-E-UTRAN;utran-cell-id-3gpp=0010100010000002;network-provided");
        assertThat(uris(received, P_ASSERTED_IDENTITY)).contains(tel(earlier));
    }

    @Test
    void anAddressThatHasPassedToAnotherSimNeverGivesTheOldOne() {
        LabHandset roamer = handset(ROAMER);
        attach(roamer, NORTH_CELL);
        assertThat(roamer.finalResponse(roamer.send(roamer.register(true))).status())
                .isEqualTo(200);
        CORE.detach(roamer.sim().imsi());
        assertThat(roamer.finalResponse(roamer.send(roamer.register(true))).status())
                .isEqualTo(403);
        assertThat(node.get("/api/alarms").body()).contains("mayday.rx.noIdentities");

        Sim next = Sim.numbered(HOME, 4242);
        LabHandset sameAddress = closedAfterTest(new LabHandset(roamer.address().getAddress(), node.pcscf, next));
        CORE.register(next, roamer.address().getAddress(), 7);
        SipRequest received = answered(north, sameAddress, sameAddress.send(sameAddress.invite(SOS, NORTH_CELL)))
                .invite();
        assertThat(uris(received, P_ASSERTED_IDENTITY))
                .containsExactly(next.msisdn().telUri(), next.temporaryIdentity());
        assertThat(node.get("/api/alarms").body()).doesNotContain("mayday.rx.noIdentities");
    }

    @Test
    void realTimeTextCostsNoBearerForTheAudio() {
        LabHandset ue = subscriber("digest", "");
        attach(ue, NORTH_CELL);
        byte[] sdp = (SipPeer.SDP + "m=text 49154 RTP/AVP 98\r\n").getBytes(UTF_8);
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL).withBody("application/sdp", sdp));
        SipRequest received = north.expect("INVITE", invite);
        assertThat(uris(received, P_ASSERTED_IDENTITY))
                .as("the number in subscribers")
                .contains(tel(ue));
        north.reply(received, Status.OK, ok -> ok.withBody("application/sdp", sdp));
        LabDialog dialog = ue.asCaller(ue.response(invite, Status.OK));
        await().until(() -> node.get("/api/calls/live").body().contains("granted for the audio alone"));
        exchanged(ue, dialog.send("BYE"), north);
        await().untilAsserted(() -> assertThat(recordOf(invite))
                .contains("\"bearer\":\"granted for the audio alone, as the PCRF refused the request (result 5005)\""));
    }

    @ParameterizedTest
    @CsvSource({"{, 1, gave no list of items", "{}, 1, gave no list of items", "x, 2000000, more than 1 MiB"})
    void anAnswerThatCannotBeUsedCostsNoCallAndShowsInTheRecord(String body, int times, String cause) {
        CORE.answerWith(Optional.of(body.repeat(times)));
        LabHandset ue = handset();
        SipRequest invite =
                answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL))).invite();
        await().untilAsserted(() -> assertThat(recordOf(invite)).contains("the SMF " + CORE.url(), cause));
        await().atMost(Duration.ofSeconds(30))
                .until(() -> node.get("/api/alarms").body().contains("open5gs.unavailable"));
    }
}

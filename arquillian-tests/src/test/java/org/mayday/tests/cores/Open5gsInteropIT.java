package org.mayday.tests.cores;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.P_ASSOCIATED_URI;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.auth.Milenage;
import org.mayday.ims.auth.Usim;
import org.mayday.ims.sip.Credentials;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.LabDialog;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.Sim;
import org.mayday.ops.lab.SipPeer;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.NodeFixture;
import org.mayday.tests.support.NodeProcess;
import org.mayday.tests.support.SubscriberTestBase;

/** A node beside a real Open5GS, whose installation {@code -Dopen5gs.home} names. {@code -Dmongod} names MongoDB's server. */
@EnabledIfSystemProperty(named = Open5gsCore.HOME_PROPERTY, matches = ".+")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class Open5gsInteropIT {
    private static final Sim SIM = Sim.numbered(FlowTest.HOME, 900);
    private static final byte[] WITH_TEXT = (SipPeer.SDP + "m=text 49154 RTP/AVP 98\r\n").getBytes(UTF_8);

    private final NodeFixture fixture = new NodeFixture(null);
    private final Usim usim = new Usim(Milenage.ofHex(SubscriberTestBase.K, SubscriberTestBase.OPC), 0);
    private Open5gsCore core;
    private ScriptedSmf smf;
    private NodeProcess node;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException {
        core = new Open5gsCore(folder);
        core.start(SIM);
        smf = new ScriptedSmf(core.pcrf);
        node = new NodeProcess(
                folder.resolve("node"),
                Map.of(
                        "profiles.dir",
                        fixture.tablesIn(folder),
                        "diameter.realm",
                        "localdomain",
                        "cx.peers",
                        core.hss.toString(),
                        "cx.fallback",
                        "true",
                        "rx.peers",
                        core.pcrf.toString(),
                        "n5.bsf",
                        "http://" + IpLiteral.withPort(core.bsf),
                        "n5.pcfs",
                        "http://" + IpLiteral.withPort(core.pcf),
                        "n5.listen",
                        IpLiteral.withPort(FreePorts.next())));
        node.start();
        node.awaitHealthy();
        node.patch("pcscf", "default", "rxWaitMillis", "15000");
        awaitPeers();
    }

    @AfterAll
    void stop() throws Exception {
        for (AutoCloseable each : new AutoCloseable[] {node, smf, core, fixture}) {
            if (each != null) {
                each.close();
            }
        }
    }

    private void awaitPeers() {
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(node.get("/metrics"))
                        .containsPattern("kind=\"hss\".*} 1")
                        .containsPattern("kind=\"pcrf\".*} 1")
                        .containsPattern("kind=\"bsf\".*} 1")
                        .containsPattern("kind=\"pcf\".*} 1"));
    }

    private LabHandset handset(String address) {
        return new LabHandset(IpLiteral.parse(address).orElseThrow(), node.pcscf, SIM);
    }

    private SipResponse register(LabHandset ue, boolean emergency) {
        Credentials challenge =
                SubscriberTestBase.challenge(ue, ue.register(emergency).with(AUTHORIZATION, ue.emptyCredentials()));
        byte[] res =
                SubscriberTestBase.runAka(usim, challenge).keys().orElseThrow().res();
        return ue.response(
                ue.send(ue.register(emergency).with(AUTHORIZATION, SubscriberTestBase.answer(ue, challenge, res))),
                Status.OK);
    }

    /** The call has audio and real-time text. */
    private LabDialog call(LabHandset ue) {
        smf.rules.clear();
        SipRequest invite = ue.send(ue.invite(FlowTest.SOS, 1).withBody("application/sdp", WITH_TEXT));
        fixture.psap.reply(
                fixture.psap.expect("INVITE", invite), Status.OK, ok -> ok.withBody("application/sdp", WITH_TEXT));
        LabDialog dialog = ue.asCaller(ue.response(invite, Status.OK));
        dialog.send("ACK");
        await().untilAsserted(() ->
                assertThat(node.get("/api/calls/live")).contains("\"bearer\":\"granted for the audio alone"));
        return dialog;
    }

    private void awaitRule(String... parts) {
        await().untilAsserted(() ->
                assertThat(smf.rules).anySatisfy(rule -> assertThat(rule).contains(parts)));
    }

    @Test
    void aSimRegistersThroughTheHssAlsoAfterItsRestartAndADeskPhoneThroughTheTable() throws IOException {
        try (LabHandset ue = handset("127.3.0.1")) {
            // The HSS would keep each identity that it is told of.
            for (String other : List.of("desk", "porter")) {
                SubscriberTestBase.challenge(
                        ue,
                        ue.register(true)
                                .with(HeaderName.TO, "<sip:" + other + "@" + FlowTest.HOME.homeDomain() + ">")
                                .with(AUTHORIZATION, ue.emptyCredentials()));
            }
            assertThat(FlowTest.uris(register(ue, true), P_ASSOCIATED_URI))
                    .containsExactly(
                            "sip:" + SIM.msisdn() + "@" + FlowTest.HOME.homeDomain(),
                            SIM.msisdn().telUri());
            core.restartHss();
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> core.log("hss").contains("CONNECTED TO 'mayday.localdomain'"));
            awaitPeers();
            assertThat(FlowTest.uris(register(ue, false), P_ASSOCIATED_URI))
                    .contains(SIM.msisdn().telUri());
            fixture.hangUp(fixture.assertedCall(ue, node.pcscf), ue, true);
        }
        fixture.registered(node.pcscf, false);
    }

    @Test
    void thePcrfInstallsAndRemovesARuleOfQci1AndEndsTheCallWithThePdnConnection() {
        try (LabHandset ue = handset("127.3.0.2")) {
            smf.creditControl(SIM, ue.address().getAddress(), 1);
            LabDialog dialog = call(ue);
            awaitRule("install QCI 1", "127.3.0.2 49152");
            FlowTest.exchanged(ue, dialog.send("BYE"), fixture.psap);
            awaitRule("remove");

            call(ue);
            smf.creditControl(SIM, ue.address().getAddress(), 3);
            fixture.psap.reply(fixture.psap.expect("BYE"), Status.OK);
        }
    }

    @Test
    void thePcfThatTheBsfNamesInstallsAndRemovesARuleOf5qi1AndEndsTheCallWithThePduSession() {
        try (LabHandset ue = handset("127.3.0.3")) {
            String policy = smf.createPolicy(core.pcf, SIM, ue.address().getAddress());
            LabDialog dialog = call(ue);
            awaitRule("\"5qi\":1", "127.3.0.3 49152");
            FlowTest.exchanged(ue, dialog.send("BYE"), fixture.psap);
            awaitRule(":null");

            call(ue);
            smf.deletePolicy(policy);
            fixture.psap.reply(fixture.psap.expect("BYE"), Status.OK);
        }
    }
}

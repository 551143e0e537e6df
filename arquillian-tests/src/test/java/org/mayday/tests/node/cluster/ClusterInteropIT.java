package org.mayday.tests.node.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.RECORD_ROUTE;
import static org.mayday.ims.sip.HeaderName.ROUTE;
import static org.mayday.ims.sip.HeaderName.TO;
import static org.mayday.ims.sip.HeaderName.WWW_AUTHENTICATE;

import io.vertx.core.json.JsonArray;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.auth.Milenage;
import org.mayday.ims.auth.Usim;
import org.mayday.ims.sip.Credentials;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.LabHandset;
import org.mayday.tests.support.CallLoad;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.NodeFixture;
import org.mayday.tests.support.NodeProcess;
import org.mayday.tests.support.Postgres;
import org.mayday.tests.support.Program;
import org.mayday.tests.support.SubscriberTestBase;
import org.mayday.tests.support.TcpRelay;

/** Two nodes on one PostgreSQL, behind Kamailio's dispatcher. They start at once, on an empty database. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterInteropIT {
    private static final String UNWRITABLE = "store.unwritable";
    private static final InetSocketAddress PCSCF = FreePorts.next();
    private static final InetSocketAddress ECSCF = FreePorts.next();
    private static final InetSocketAddress SCSCF = FreePorts.next();
    private static final Deque<AutoCloseable> OPEN = new ArrayDeque<>();

    private static Path folder;
    private static Postgres postgres;
    private static TcpRelay wayFromA;
    private static NodeFixture fixture;
    private static NodeProcess a;
    private static NodeProcess b;

    @BeforeAll
    static void start(@TempDir Path place) throws Exception {
        folder = place;
        postgres = closedAtEnd(new Postgres());
        wayFromA = closedAtEnd(new TcpRelay(postgres.address));
        fixture = closedAtEnd(new NodeFixture(PCSCF));
        String tables = fixture.tablesIn(folder);
        a = node("a", Postgres.url(wayFromA.address, Postgres.PASSWORD), tables);
        b = node("b", Postgres.url(postgres.address, Postgres.PASSWORD), tables);
        a.awaitHealthy();
        b.awaitHealthy();
        startDispatcher();
    }

    private static <T extends AutoCloseable> T closedAtEnd(T part) {
        OPEN.push(part);
        return part;
    }

    private static NodeProcess node(String name, String url, String tables) throws IOException {
        NodeProcess node = closedAtEnd(new NodeProcess(
                folder.resolve(name),
                Map.of(
                        "store.url", url,
                        "profiles.dir", tables,
                        "pcscf.sharedName", IpLiteral.withPort(PCSCF),
                        "ecscf.sharedName", IpLiteral.withPort(ECSCF),
                        "scscf.sharedName", IpLiteral.withPort(SCSCF),
                        "sip.balancers",
                                Stream.of(PCSCF, ECSCF, SCSCF)
                                        .map(IpLiteral::withPort)
                                        .collect(Collectors.joining(" ")))));
        node.start();
        return node;
    }

    private static void startDispatcher() throws IOException {
        String lines = Stream.of(a, b)
                .map(node -> "1 sip:%s\n2 sip:%s\n3 sip:%s\n"
                        .formatted(HostPort.of(node.pcscf), HostPort.of(node.ecscf), HostPort.of(node.scscf)))
                .collect(Collectors.joining());
        Path list = Files.writeString(folder.resolve("nodes.list"), lines);
        Path script = Path.of("../ops/src/package/examples/dispatcher.cfg").toAbsolutePath();
        List<Object> command =
                new ArrayList<>(List.of("kamailio", "-DD", "-E", "-f", script, "-Y", folder, "-AHOST=127.0.0.1"));
        Map.of(
                        "PCSCF",
                        PCSCF.getPort(),
                        "ECSCF",
                        ECSCF.getPort(),
                        "SCSCF",
                        SCSCF.getPort(),
                        "NODES",
                        "\"" + list + "\"")
                .forEach((name, value) -> command.add("-A" + name + "=" + value));
        closedAtEnd(new Program(folder, command.toArray()));
        Program.awaitUdp(SCSCF);
    }

    @AfterAll
    static void stop() throws Exception {
        while (!OPEN.isEmpty()) {
            OPEN.pop().close();
        }
    }

    @Test
    @Order(1)
    void onlyOneNodeFillsTheTables() {
        assertThat(new JsonArray(a.get("/api/changes"))).hasSize(1);
        assertThat(b.get("/api/profiles/subscribers")).isEqualTo(a.get("/api/profiles/subscribers"));
    }

    @Test
    void aChangeOnOneNodeRoutesCallsOnTheOther() {
        assertThat(a.patch("psaps", "spare", "uri", fixture.psap.uri()).statusCode())
                .isEqualTo(200);
        assertThat(a.patch("routes", "all", "psaps", "county spare").statusCode())
                .isEqualTo(200);

        await().untilAsserted(() -> assertThat(b.get("/api/route")).contains("spare"));
        assertThat(b.get("/api/changes")).doesNotContain("management client");
    }

    @Test
    void changesOfOneRowOnBothNodesAtOnceAreAllKept() {
        for (int round = 0; round < 10; round++) {
            String value = Integer.toString(2000 + round);
            var other = CompletableFuture.supplyAsync(() -> b.patch("ecscf", "default", "hopWaitMillis", value));
            assertThat(a.patch("ecscf", "default", "lookupWaitMillis", value).statusCode())
                    .isEqualTo(200);
            assertThat(other.join().statusCode()).isEqualTo(200);

            for (NodeProcess node : List.of(a, b)) {
                await().pollInterval(Duration.ofMillis(20))
                        .untilAsserted(
                                () -> assertThat(node.get("/api/profiles/ecscf").split(value, -1))
                                        .hasSize(3));
            }
        }
        assertThat(b.get("/api/changes")).doesNotContain("management client");
    }

    @Test
    void aChallengeByOneNodeIsAnsweredAtTheOtherAndOnlyOnce() {
        LabHandset ue = fixture.handset(a.pcscf);
        Credentials answer = SubscriberTestBase.answer(
                ue, SubscriberTestBase.challenge(ue, ue.register(false)), "secret".getBytes(UTF_8));

        ue.response(ue.send(ue.register(false).with(AUTHORIZATION, answer), b.pcscf), Status.OK);

        assertThat(ue.finalResponse(ue.send(ue.register(false).with(AUTHORIZATION, answer), a.pcscf))
                        .isSuccess())
                .isFalse();
    }

    @Test
    void theNodesCountOneSequenceOfAUsim() {
        LabHandset ue = fixture.usimHandset(a.pcscf);
        Usim usim = new Usim(Milenage.ofHex(SubscriberTestBase.K, SubscriberTestBase.OPC), 0);
        for (NodeProcess node : List.of(a, b, a, b)) {
            SipRequest register = ue.send(ue.register(false).with(AUTHORIZATION, ue.emptyCredentials()), node.pcscf);
            Credentials challenge = Credentials.parse(ue.response(register, Status.UNAUTHORIZED)
                    .header(WWW_AUTHENTICATE)
                    .orElseThrow());

            assertThat(SubscriberTestBase.runAka(usim, challenge).keys()).isPresent();
        }
    }

    @Test
    void handsetsBehindTheDispatcherAreToldApart() {
        fixture.registered(PCSCF, false);
        LabHandset stranger = fixture.handset(PCSCF);

        SipRequest invite = FlowTest.answered(fixture.psap, stranger, stranger.send(stranger.invite(FlowTest.SOS, 1)))
                .invite();

        assertThat(invite.has(P_ASSERTED_IDENTITY)).isFalse();
        assertThat(stranger.finalResponse(stranger.send(stranger.invite("tel:+15550123", 1), SCSCF))
                        .status())
                .isEqualTo(403);
    }

    @Test
    void gibaSeesTheHandsetsAddressAndNotTheDispatchers() {
        LabHandset ue = fixture.handset(PCSCF);
        String row = "/api/profiles/subscribers?name=" + ue.sim().privateIdentity();
        for (String address : List.of("127.0.0.1", ue.address().getHostString())) {
            for (NodeProcess node : List.of(a, b)) {
                assertThat(node.send("PATCH", row, "{\"auth\":\"giba\",\"address\":\"" + address + "\"}")
                                .statusCode())
                        .isEqualTo(200);
            }

            assertThat(ue.finalResponse(ue.send(ue.register(false))).isSuccess())
                    .isEqualTo(!address.equals("127.0.0.1"));
        }
    }

    @Test
    void aCallThatEndsThroughTheOtherNodeIsClosedWhereItBegan() {
        LabHandset ue = fixture.registered(a.pcscf, true);
        FlowTest.Call call = fixture.assertedCall(ue, a.pcscf);
        SipRequest bye = SipRequest.of(
                "BYE",
                call.answer().address(CONTACT).orElseThrow().uri(),
                call.answer().header(FROM).orElseThrow(),
                call.answer().header(TO).orElseThrow(),
                call.answer().callId(),
                9);
        List<String> routes = call.answer().values(RECORD_ROUTE);
        Collections.reverse(routes);

        FlowTest.exchanged(ue, ue.send(bye.withAll(ROUTE, routes), b.pcscf), fixture.psap);

        await().untilAsserted(() ->
                assertThat(b.get("/api/calls?callId=" + bye.callId())).contains("the caller hung up"));
        assertThat(a.get("/api/calls/live")).doesNotContain(bye.callId());
    }

    @Test
    void aNodeWhoseDatabaseHangsServesFromMemoryAndCatchesUp() {
        LabHandset earlier = fixture.registered(a.pcscf, false);
        wayFromA.hang();
        LabHandset urgent;
        LabHandset ordinary;
        FlowTest.Call call;
        try {
            call = fixture.assertedCall(earlier, a.pcscf);
            urgent = fixture.registered(a.pcscf, true);
            fixture.assertedCall(urgent, a.pcscf);
            ordinary = fixture.registered(a.pcscf, false);
            assertThat(a.get("/api/alarms"))
                    .as("an ordinary 200 is unstored only under the alarm")
                    .contains(UNWRITABLE);
            assertThat(b.patch("psaps", "meanwhile", "uri", fixture.psap.uri()).statusCode())
                    .isEqualTo(200);
        } finally {
            wayFromA.resume();
        }

        a.awaitNoAlarm(UNWRITABLE);
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(a.get("/api/profiles/psaps")).contains("meanwhile"));
        b.awaitRecordOf(call.invite());
        // B has read all that is stored before it answers a REGISTER.
        fixture.registered(b.pcscf, false);
        fixture.assertedCall(urgent, b.pcscf);
        fixture.assertedCall(ordinary, b.pcscf);
    }

    @Test
    void bothNodesOutliveTheDatabase() throws Exception {
        postgres.stop();
        LabHandset ue;
        FlowTest.Call call;
        try {
            a.awaitAlarm(UNWRITABLE);
            b.awaitAlarm(UNWRITABLE);
            ue = fixture.registered(a.pcscf, false);
            call = fixture.assertedCall(ue, a.pcscf);
            LabHandset usim = fixture.usimHandset(b.pcscf);
            usim.response(
                    usim.send(usim.register(true).with(AUTHORIZATION, usim.emptyCredentials())), Status.UNAUTHORIZED);
            var refusal = a.patch("psaps", "refused", "uri", fixture.psap.uri());
            assertThat(refusal.statusCode()).isEqualTo(503);
            assertThat(refusal.body() + a.get("/api/alarms") + a.get("/api/calls"))
                    .doesNotContain(Postgres.PASSWORD);
        } finally {
            postgres.start();
        }

        a.awaitNoAlarm(UNWRITABLE, "calls.unwritable");
        b.awaitNoAlarm(UNWRITABLE, "calls.unwritable");
        b.awaitRecordOf(call.invite());
        fixture.registered(b.pcscf, false);
        fixture.assertedCall(ue, b.pcscf);
        assertThat(a.patch("psaps", "afterwards", "uri", fixture.psap.uri()).statusCode())
                .isEqualTo(200);
        await().untilAsserted(() ->
                assertThat(b.get("/api/profiles/psaps")).contains("afterwards").doesNotContain("refused"));
        assertThat(a.program().output() + b.program().output()).doesNotContain(Postgres.PASSWORD, "SEVERE");
    }

    @Test
    void aWrongPasswordIsNotRepeated() throws Exception {
        NodeProcess node = node("c", Postgres.url(postgres.address, "wr0ng-word"), folder.toString());

        node.program().awaitEnd(Duration.ofSeconds(60));

        assertThat(node.program().output())
                .contains("password authentication failed")
                .doesNotContain("wr0ng-word");
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void theOtherNodeServesTheHandsetsAndEndsTheCallsOfOneThatIsKilled() {
        List<LabHandset> handsets = List.of(
                fixture.registered(a.pcscf, false),
                fixture.registered(a.pcscf, true),
                fixture.registered(PCSCF, false),
                fixture.registered(PCSCF, false),
                fixture.registered(PCSCF, true),
                fixture.registered(PCSCF, true));
        List<FlowTest.Call> calls = new ArrayList<>();
        for (int i = 0; i < handsets.size(); i++) {
            calls.add(fixture.assertedCall(handsets.get(i), i < 2 ? a.pcscf : PCSCF));
        }
        FlowTest.Call callBack = fixture.callBack(handsets.get(0), a.scscf);
        b.awaitRecordOf(calls.get(0).invite());
        CallLoad load = new CallLoad(
                Stream.generate(() -> fixture.handset(PCSCF)).limit(10).toList(), fixture.psap);
        int atKill;
        LabHandset last;
        try (load) {
            await().until(() -> load.begun() > 50);
            last = fixture.registered(a.pcscf, false);
            a.program().kill();
            atKill = load.begun();
            await().atMost(Duration.ofSeconds(30)).until(() -> load.begun() > atKill + 150);
        }

        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(load.unfinishedFrom(atKill)).isEmpty());
        for (int i = 0; i < handsets.size(); i++) {
            fixture.hangUp(calls.get(i), handsets.get(i), i % 2 == 0);
            fixture.assertedCall(handsets.get(i), i < 2 ? b.pcscf : PCSCF);
        }
        FlowTest.exchanged(handsets.get(0), callBack.callee().send("BYE"), fixture.psap);
        fixture.assertedCall(last, b.pcscf);
        FlowTest.exchanged(fixture.psap, fixture.callBack(last, SCSCF).caller().send("BYE"), last);
        LabHandset caller = handsets.get(2);
        LabHandset called = handsets.get(3);
        FlowTest.Call ordinary =
                FlowTest.answered(called, caller, caller.send(caller.invite(SubscriberTestBase.tel(called), 1)));
        FlowTest.exchanged(called, ordinary.callee().send("BYE"), caller);
        FlowTest.Call back =
                FlowTest.answered(caller, called, called.send(called.invite(SubscriberTestBase.tel(caller), 1)));
        assertThat(FlowTest.exchanged(called, back.caller().send("BYE"), caller).has(ROUTE))
                .isFalse();
    }
}

package org.mayday.ops.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mayday.ims.Cidr;
import org.mayday.ims.hss.AuthData;
import org.mayday.ims.hss.AuthScheme;
import org.mayday.ims.hss.HssAnswer;
import org.mayday.ims.hss.HssRequest;
import org.mayday.ims.hss.MultimediaAuth;
import org.mayday.ims.hss.ServerAssignment;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.diameter.base.AvpType;
import org.mayday.ra.diameter.base.Avps;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.ra.diameter.base.PeerSettings;
import org.mayday.ra.diameter.base.Peers;
import org.mayday.ra.diameter.cx.Cx;
import org.mayday.ra.diameter.cx.CxClient;
import org.mayday.settings.NodeSettings;

/** The Cx client against lab HSSs, over real sockets. */
class CxClientTest {
    private static final String USERS = """
            name,publicIds,auth,password,address,ccf,ecf
            ada,sip:ada@lab.example,digest,secret,,aaa://one aaa://two,aaa://three
            four,sip:four@lab.example,giba,,192.0.2.7,,
            six,sip:six@lab.example,giba,,2001:db8:1:2::/64,,
            line,sip:line@lab.example,nass,,exchange-7/port-3,,
            """;

    private final LabHss first = new LabHss("lab.example");
    private final LabHss second = new LabHss("lab.example");
    private final Set<String> alarms = ConcurrentHashMap.newKeySet();
    private final NodeSettings settings = NodeSettings.of(Map.of("cx.peers", first.peer() + " " + second.peer()));
    private final Peers links = new Peers(new PeerSettings(
            new Origin("scscf.lab.example", "lab.example"), Duration.ofSeconds(60), Duration.ofMillis(100), settings));
    private final CxClient client = new CxClient(
            links,
            settings,
            Duration.ofSeconds(30),
            command -> false,
            new Alarms() {
                @Override
                public void raise(String type, String instance, String cause, String effect, String action) {
                    alarms.add(instance);
                }

                @Override
                public void raiseTransient(String type, String instance, String cause, String effect, String action) {
                    raise(type, instance, cause, effect, action);
                }

                @Override
                public void internalFault(String where, Throwable cause) {
                    throw new AssertionError(where, cause);
                }

                @Override
                public void peerIs(String peer, boolean up) {}

                @Override
                public void clear(String type, String instance) {
                    alarms.remove(instance);
                }
            },
            line -> {});

    @BeforeEach
    void connect() {
        links.start();
        for (LabHss hss : List.of(first, second)) {
            hss.subscribers(USERS);
            hss.awaitConnection();
        }
    }

    @AfterEach
    void close() {
        links.close();
        first.close();
        second.close();
    }

    private CompletableFuture<HssAnswer> send(HssRequest request) {
        CompletableFuture<HssAnswer> answer = new CompletableFuture<>();
        client.ask(request, "sip:scscf.lab.example", Optional.empty(), answer::complete);
        return answer.orTimeout(20, TimeUnit.SECONDS);
    }

    private static MultimediaAuth auth(String user, AuthScheme scheme, boolean urgent) {
        return new MultimediaAuth(user, "sip:" + user + "@lab.example", urgent, scheme, null);
    }

    private AuthData authData(String user, AuthScheme scheme) {
        return send(auth(user, scheme, false)).join().authData().orElseThrow();
    }

    @Test
    void addressesLinesAndChargingFunctionsArrive() {
        assertThat(((AuthData.Bearer) authData("four", AuthScheme.GIBA)).addresses())
                .containsExactly(Cidr.parse("192.0.2.7").orElseThrow());
        assertThat(((AuthData.Bearer) authData("six", AuthScheme.GIBA)).addresses())
                .containsExactly(Cidr.parse("2001:db8:1:2::/64").orElseThrow());
        assertThat(((AuthData.Lines) authData("line", AuthScheme.UNKNOWN)).identifiers())
                .containsExactly("exchange-7/port-3");

        HssAnswer assigned = send(new ServerAssignment(
                        "ada", "sip:ada@lab.example", false, ServerAssignment.Type.REGISTRATION))
                .join();
        assertThat(assigned.profile().orElseThrow().charging().headerLines())
                .containsExactly("ccf=\"aaa://one\";ccf=\"aaa://two\";ecf=\"aaa://three\"");
    }

    @Test
    void refusalsAreToldApart() {
        assertThat(send(auth("nobody", AuthScheme.AKA, false)).join().result())
                .isEqualTo(HssAnswer.Result.USER_UNKNOWN);
        assertThat(send(auth("ada", AuthScheme.AKA, false)).join().result())
                .isEqualTo(HssAnswer.Result.SCHEME_UNSUPPORTED);
        assertThat(second.requestsAbout("nobody")).isEmpty();
    }

    @Test
    void aRequestAtAnHssThatGoesAwayIsSentToTheNextAndThenGivenUp() {
        first.freeze(true);
        CompletableFuture<HssAnswer> answer = send(auth("ada", AuthScheme.DIGEST, false));
        await().until(() -> !first.requestsAbout("ada").isEmpty());
        first.stop();
        assertThat(answer.join().authData()).isPresent();
        assertThat(alarms).containsExactly(first.peer().toString());

        second.stop();
        assertThat(send(auth("ada", AuthScheme.DIGEST, false)).join().result()).isEqualTo(HssAnswer.Result.AWAY);
    }

    @Test
    void anEmergencyRegistrationOvertakesThoseThatWait() {
        first.freeze(true);
        List<CompletableFuture<HssAnswer>> ordinary = Stream.generate(() -> send(auth("ada", AuthScheme.DIGEST, false)))
                .limit(CxClient.WINDOW + 10)
                .toList();
        await().until(() -> first.requestsAbout("ada").size() == CxClient.WINDOW);
        first.freeze(false);

        assertThat(send(auth("four", AuthScheme.GIBA, true)).join().authData()).isPresent();
        assertThat(first.requestsAbout("ada")).hasSize(CxClient.WINDOW);

        first.stop();
        assertThat(ordinary)
                .allSatisfy(answer -> assertThat(answer.join().authData()).isPresent());
    }

    @Test
    void theNextHssGetsAUarOfItsOwn() {
        first.freeze(true);
        CompletableFuture<HssAnswer> answer = new CompletableFuture<>();
        client.ask(
                auth("ada", AuthScheme.DIGEST, true),
                "sip:scscf.lab.example",
                Optional.of("visited.example"),
                answer::complete);
        await().until(() -> first.authorisationOf("ada").isPresent());
        first.stop();
        assertThat(answer.join().authData()).isPresent();
        Avps uar = second.authorisationOf("ada").orElseThrow().avps();
        assertThat(uar.text(AvpType.threeGpp(600))).contains("visited.example");
        assertThat(uar.number(AvpType.threeGpp(637))).contains(1L);
    }

    @Test
    void aCommandThatNobodyTakesIsRefused() {
        assertThat(first.terminate("ada", Cx.SERVER_CHANGE).result()).isEqualTo(5012);
        assertThat(first.terminate("", Cx.SERVER_CHANGE).result()).isEqualTo(5005);
    }
}

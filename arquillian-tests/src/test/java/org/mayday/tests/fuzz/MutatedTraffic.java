package org.mayday.tests.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.EVENT;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.RECORD_ROUTE;
import static org.mayday.ims.sip.HeaderName.TO;
import static org.mayday.ims.sip.HeaderName.WWW_AUTHENTICATE;

import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mayday.container.arquillian.TestSlee;
import org.mayday.container.routing.Census;
import org.mayday.ims.sip.Credentials;
import org.mayday.ims.sip.MalformedSipException;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipParser;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.LabHss;
import org.mayday.ops.lab.LabPcrf;
import org.mayday.ops.lab.SipPeer;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.ra.diameter.cx.Cx;
import org.mayday.ra.diameter.rx.Rx;
import org.mayday.sbb.pipeline.Call;
import org.mayday.tests.support.IdleConnections;
import org.mayday.tests.support.NodeUnderTest;
import org.mayday.tests.support.SubscriberTestBase;

/** Mutants of whole SIP and Diameter messages against a running node. {@link MutationTest} runs it and reads its log. */
class MutatedTraffic extends SubscriberTestBase {
    private static final List<String> METHODS = List.of(
            "INVITE",
            "ACK",
            "BYE",
            "CANCEL",
            "OPTIONS",
            "MESSAGE",
            "SUBSCRIBE",
            "NOTIFY",
            "PUBLISH",
            "REFER",
            "INFO",
            "UPDATE",
            "PRACK");
    private static final Origin ORIGIN = new Origin("relay.lab.example", LabPcrf.REALM);

    /** Lanes and the like are made on first use, and stay. */
    private static final int MADE_ONCE = 20;

    private static final int ENTITIES_OF_A_CALL = 5;

    private static final LabHss HSS = new LabHss(HOME.homeDomain());
    private static final MutatingRelay CX = new MutatingRelay(HSS::peer);
    private static final MutatingRelay RX = new MutatingRelay(() -> node.pcrf.peer());

    /** In a static field, which JUnit reads before the deployment. */
    @RegisterExtension
    static final Extension SETTINGS = settings();

    private final Random random = new Random(Long.getLong("mutation.seed", 1));
    private final Set<String> scripted = ConcurrentHashMap.newKeySet();

    /** The Call-IDs and Session-Ids of calls that the network may have released. It remembers those for five minutes. */
    private final Set<Object> released = new HashSet<>();

    private SipMutants mutants;

    private static Extension settings() {
        try {
            assertThat(NetworkInterface.networkInterfaces().map(NetworkInterface::getName))
                    .as("the interfaces that the node could send on")
                    .containsExactly("lo");
        } catch (SocketException e) {
            throw new UncheckedIOException(e);
        }
        NodeUnderTest.NEXT_SETTINGS.putAll(
                Map.of("cx.peers", CX.setting(), "rx.peers", RX.setting(), "sip.probeSeconds", "9999"));
        return new Extension() {};
    }

    @Override
    public void provision(String csv) {
        HSS.subscribers(csv);
    }

    @Test
    void noMutantCostsACallOrStaysInTheNode() throws IOException {
        HSS.awaitConnection();
        // A mutant may name a cell of another network, which would rightly get 380.
        pcscfPolicy("callsPerSecondPerAddress", "0", "rxWaitMillis", "200", "alternativeService", "never");
        // A mutant may name another place, so every route leads to one PSAP.
        psaps(north.uri(), north.uri(), north.uri());
        Stream.of(north, south).forEach(this::refuseAllButScripted);
        Census before = census();
        try (SipMutants sender = new SipMutants(random);
                IdleConnections unfinished = new IdleConnections(node.pcscfTls)) {
            mutants = sender;
            unfinished.fromMany(5, "\026\003\003\001");

            for (int round = Integer.getInteger("mutation.rounds", 1); round > 0; round--) {
                round();
            }
            LabHandset ue = attachedHandset(HOME);
            Call call = call(ue, ue.invite(SOS, NORTH_CELL));
            assertThat(uris(call.invite(), P_ASSERTED_IDENTITY)).contains(tel(ue));
            assertThat(ue.finalResponse(call.caller().send("BYE")).status()).isEqualTo(200);
            register(subscriber("digest", ""), false, 600);
            System.out.printf("%d SIP and %d Diameter mutants%n", sender.sent, CX.mutants.get() + RX.mutants.get());

            awaitNothingLeftOver(before);
            System.out.printf("%s, from %s; %d calls released%n", census(), before, released.size());
            await().atMost(Duration.ofMinutes(1)).until(() -> unfinished.stillOpen() == 0);
        }
    }

    private void round() throws IOException {
        LabHandset ue = subscriber(random.nextInt(4) == 0 ? "aka" : "digest", "");
        atPcrf(ue).identities(ue.sim().identities()).cell(HOME, 1, NORTH_CELL);
        refuseAllButScripted(ue);
        strangersRequests(ue);
        RX.mutate(Optional.of(new Random(random.nextLong())));
        CX.mutate(Optional.of(new Random(random.nextLong())));
        registration(ue);
        for (int i = 0; i < 4; i++) {
            Call call = call(ue, mutants.withOptionalPartMutated(ue.invite(SOS, NORTH_CELL)));
            ue.finalResponse(call.caller().send("BYE"));
        }
        psapsResponses(ue);
        withinACall(ue);
        strangersRequests(ue);
        RX.mutate(Optional.empty());
        CX.mutate(Optional.empty());
    }

    /** Whatever reaches a peer by chance gets a refusal, so that no transaction waits for Timer C. */
    private void refuseAllButScripted(SipPeer peer) {
        peer.tap((message, sent) -> {
            if (!sent && message instanceof SipRequest request && !request.is("ACK") && !isScripted(request)) {
                peer.reply(request, request.is("INVITE") ? Status.TEMPORARILY_UNAVAILABLE : Status.OK);
            }
        });
    }

    private boolean isScripted(SipRequest request) {
        return request.is("INVITE") && scripted.remove(request.callId());
    }

    private Call call(LabHandset ue, SipRequest invite) {
        scripted.add(invite.callId());
        return answered(north, ue, ue.send(invite));
    }

    private void strangersRequests(LabHandset ue) throws IOException {
        for (String method : METHODS) {
            String uri = Mutator.oneOf(
                    List.of(SOS, "tel:112;phone-context=lab.example", "sip:110@lab.example;user=phone", identity(ue)),
                    random);
            SipRequest request = SipRequest.initial(method, uri, NameAddress.of(identity(ue)), NameAddress.of(uri))
                    .with(CONTACT, ue.contact())
                    .with(EVENT, "reg");
            InetSocketAddress role = Mutator.oneOf(List.of(node.pcscf, node.pcscf, node.ecscf, node.scscf), random);
            mutants.send(role == node.pcscf ? ue : south, request, role);
        }
        mutants.send(ue, ue.invite(SOS, NORTH_CELL), node.pcscf);
        mutants.send(south, fromOtherPcscf(south, NORTH_CELL), node.ecscf);
        mutants.send(ue, ue.registerWithIpsec(random.nextBoolean()), node.pcscf);
        mutants.send(south, ue.register(random.nextBoolean()), node.scscf);
        LabHandset roamer = attachedHandset(ROAMER);
        mutants.send(roamer, roamer.register(true), node.pcscf);
    }

    /** The HSS's answers are mutants, and so is one of the REGISTERs that answer the challenge. */
    private void registration(LabHandset ue) throws IOException {
        boolean emergency = random.nextBoolean();
        Optional<Credentials> challenge = ue.finalResponse(ue.send(ue.register(emergency)))
                .header(WWW_AUTHENTICATE)
                .map(Credentials::parse);
        if (challenge.filter(each -> each.get("nonce").isPresent()).isPresent()) {
            SipRequest second =
                    ue.register(emergency).with(AUTHORIZATION, answer(ue, challenge.get(), "secret".getBytes(UTF_8)));
            if (random.nextBoolean()) {
                mutants.send(ue, second, node.pcscf);
            } else {
                ue.finalResponse(ue.send(second));
            }
        }
        for (int command : List.of(Cx.PUSH_PROFILE, Cx.REGISTRATION_TERMINATION)) {
            DiameterMessage request = DiameterMessage.sessionRequest(command, Cx.APPLICATION, "session", ORIGIN);
            request.avps()
                    .add(Cx.USER_NAME, random.nextInt(3) == 0 ? ue.sim().privateIdentity() : "nobody")
                    .add(
                            Cx.USER_DATA,
                            Corpus.PROFILE.replace(
                                    "sip:001@lab.example", ue.sim().temporaryIdentity()))
                    .addGroup(Cx.DEREGISTRATION_REASON)
                    .add(Cx.REASON_CODE, random.nextInt(4));
            CX.inject(request, random);
        }
    }

    private void psapsResponses(LabHandset ue) throws IOException {
        SipRequest invite = ue.invite(SOS, NORTH_CELL);
        scripted.add(invite.callId());
        SipRequest sent = ue.send(invite);
        SipRequest received = north.expect("INVITE", invite);
        for (int i = 0; i < 4; i++) {
            SipResponse response = received.response(Mutator.oneOf(List.of(Status.values()), random))
                    .with(TO, received.header(TO).orElseThrow() + ";tag=" + random.nextInt(2))
                    .withAll(RECORD_ROUTE, received.values(RECORD_ROUTE))
                    .with(CONTACT, north.contact());
            mutants.sendAsItIs(north, random.nextBoolean() ? response : asSuccess(response), north.sourceOf(received));
        }
        mutants.sendAsItIs(ue, sent.cancel(), node.pcscf);
        north.reply(received, Status.TEMPORARILY_UNAVAILABLE);
    }

    private SipResponse asSuccess(SipResponse response) {
        byte[] octets = Mutator.octets(new String(response.toBytes(), ISO_8859_1)
                .replaceFirst(" \\d+", random.nextBoolean() ? " 183" : " 200"));
        try {
            return ((SipResponse) SipParser.datagram(octets, octets.length))
                    .withBody("application/sdp", Mutator.octets(Corpus.SDP));
        } catch (MalformedSipException impossible) {
            throw new AssertionError(impossible);
        }
    }

    private void withinACall(LabHandset ue) throws IOException {
        Call call = call(ue, ue.invite(SOS, NORTH_CELL));
        for (String session : node.pcrf.sessions().stream()
                .sorted(Comparator.reverseOrder())
                .limit(2)
                .toList()) {
            boolean abort = random.nextInt(8) == 0;
            if (abort) {
                released.add(session);
            }
            DiameterMessage request = DiameterMessage.sessionRequest(
                    abort ? BaseProtocol.ABORT_SESSION : BaseProtocol.RE_AUTH, Rx.APPLICATION, session, ORIGIN);
            request.avps().add(Rx.SPECIFIC_ACTION, random.nextInt(14)).add(Rx.ABORT_CAUSE, 0);
            RX.inject(request, random);
        }
        for (String method : METHODS) {
            boolean fromCaller = random.nextBoolean();
            SipRequest request = (fromCaller ? call.caller() : call.callee()).next(method);
            mutants.send(fromCaller ? ue : north, request, fromCaller ? node.pcscf : north.sourceOf(call.invite()));
        }
        // A mutant Contact may have moved the PSAP's target (RFC 3261 12.2.2). The handset is reached by its flow.
        north.finalResponse(call.callee().send("BYE"));
    }

    private static Census census() {
        return TestSlee.current().census().orElseThrow();
    }

    /** A call that a mutant has answered is a call, until the operator releases it. */
    private void awaitNothingLeftOver(Census before) {
        await().atMost(Duration.ofSeconds(90))
                .pollInterval(Duration.ofMillis(500))
                .untilAsserted(() -> {
                    for (Object callId :
                            new JsonObject(node.get("/api/calls/live").body()).getJsonArray("callIds")) {
                        released.add(callId);
                        node.send(node.request("/api/calls/live?callId=" + URLEncoder.encode(callId.toString(), UTF_8))
                                .DELETE());
                    }
                    Census now = census();
                    int spare = MADE_ONCE + released.size();
                    assertThat(now.entities())
                            .as("%s, from %s", now, before)
                            .isLessThan(before.entities() + MADE_ONCE + ENTITIES_OF_A_CALL * released.size());
                    assertThat(now.timers()).as("%s, from %s", now, before).isLessThan(before.timers() + spare);
                    assertThat(now.activities()).as("%s, from %s", now, before).isLessThan(before.activities() + spare);
                });
    }
}

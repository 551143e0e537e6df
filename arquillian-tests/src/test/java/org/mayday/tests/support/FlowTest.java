package org.mayday.tests.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.P_CHARGING_VECTOR;
import static org.mayday.ims.sip.HeaderName.ROUTE;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mayday.container.arquillian.TestSlee;
import org.mayday.container.routing.Census;
import org.mayday.du.Units;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.Plmn;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.IpCanSession;
import org.mayday.ops.lab.LabDialog;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.Sim;
import org.mayday.ops.lab.SipPeer;

/**
 * The base of every flow test: the deployable unit in a SLEE, with a PCRF and three PSAPs on loopback. Each test starts
 * from the same tables: cell 1 goes to north, cell 2 to south, cell 3 to north and then south, all else to national.
 */
@ExtendWith(ArquillianExtension.class)
public abstract class FlowTest {
    public static final String SOS = "urn:service:sos";
    public static final Plmn HOME = Plmn.parse("001-01").orElseThrow();
    /** A network without an IMS interconnect. */
    public static final Plmn ROAMER = Plmn.parse("999-70").orElseThrow();
    /** A network that a test may give one. */
    public static final Plmn PARTNER = Plmn.parse("999-71").orElseThrow();

    public static final int NORTH_CELL = 1;
    public static final int SOUTH_CELL = 2;
    public static final int NORTH_THEN_SOUTH_CELL = 3;
    public static final int UNKNOWN_CELL = 9;
    public static final InetAddress LOOPBACK = IpLiteral.parse("127.0.0.1").orElseThrow();
    public static final String ROUTES = """
            name,service,match,value,psaps
            north-cell,urn:service:sos,ecgi,001-01-1,north
            south-cell,urn:service:sos,ecgi,001-01-2,south
            both,urn:service:sos,ecgi,001-01-3,north south
            everywhere-else,urn:service:sos,default,,national
            """;

    /** Another deployable unit than the built one, for the next test class alone. */
    public static final AtomicReference<Path> NEXT_UNIT = new AtomicReference<>();

    private static final AtomicInteger HANDSETS = new AtomicInteger();

    public static NodeUnderTest node;

    public SipPeer north;
    public SipPeer south;
    public SipPeer national;

    private final List<SipPeer> peers = new ArrayList<>();
    private final StringBuilder hops = new StringBuilder("name,role,uri,priority\n");

    @Deployment(name = "core", order = 1, testable = false)
    public static JavaArchive core() throws IOException {
        node = new NodeUnderTest();
        Path unit = NEXT_UNIT.getAndSet(null);
        return ShrinkWrap.createFromZipFile(JavaArchive.class, (unit == null ? Units.core() : unit).toFile());
    }

    @Deployment(name = "services", order = 2, testable = false)
    public static JavaArchive services() {
        return ShrinkWrap.createFromZipFile(JavaArchive.class, Units.services().toFile());
    }

    @BeforeEach
    public void fillTables() {
        north = peer();
        south = peer();
        national = peer();
        node.awaitApi();
        node.put(
                "network",
                "name,homePlmns,visitedNetworkId,ioi,trustedPeers\ndefault,001-01,lab.example,lab.example,127.0.0.1 ::1\n");
        node.put("emergency-numbers", """
                name,number,urn,plmn,action
                general,112,urn:service:sos,,accept
                police,110,urn:service:sos.police,,accept
                partner,000,urn:service:sos,999-70,accept
                mountain,140,urn:service:sos.mountain,,redirect
                """);
        node.put("partners", "name,plmn\nno-interconnect,999-70\n");
        node.put("next-hops", hops.toString());
        psaps(north.uri(), south.uri(), national.uri());
        node.put("routes", ROUTES);
        pcscfPolicy();
        ecscfPolicy();
        node.awaitHealthy();
        node.pcrf.awaitConnection();
    }

    @AfterEach
    public void closePeers() {
        peers.forEach(SipPeer::close);
    }

    @AfterAll
    public static void stopPcrf() {
        node.close();
    }

    public void psaps(String northUri, String southUri, String nationalUri) {
        node.put("psaps", "name,uri\nnorth," + northUri + "\nsouth," + southUri + "\nnational," + nationalUri + "\n");
    }

    /** Sets columns, given as name and value in turn. Every wait is long unless a test is about it. */
    public void pcscfPolicy(String... columns) {
        policy("pcscf", Map.of("rxWaitMillis", "15000", "hopWaitMillis", "15000"), columns);
    }

    public void ecscfPolicy(String... columns) {
        policy(
                "ecscf",
                Map.of("lookupWaitMillis", "15000", "hopWaitMillis", "15000", "ringWaitMillis", "15000"),
                columns);
    }

    private static void policy(String table, Map<String, String> patient, String... columns) {
        Map<String, String> row = new LinkedHashMap<>(patient);
        for (int i = 0; i < columns.length; i += 2) {
            row.put(columns[i], '"' + columns[i + 1] + '"');
        }
        node.put(
                table, "name," + String.join(",", row.keySet()) + "\ndefault," + String.join(",", row.values()) + "\n");
    }

    public SipPeer peer() {
        return closedAfterTest(new SipPeer(LOOPBACK));
    }

    public <P extends SipPeer> P closedAfterTest(P peer) {
        peers.add(peer);
        return peer;
    }

    /** A scripted next hop, which is tried after those that were added before it. */
    public SipPeer hop(String role) {
        SipPeer hop = peer();
        hop(role, hop.uri());
        return hop;
    }

    public void hop(String role, String uri) {
        int number = (int) hops.chars().filter(c -> c == '\n').count();
        hops.append(String.join(",", role + number, role, uri, Integer.toString(number)))
                .append('\n');
        node.put("next-hops", hops.toString());
    }

    public LabHandset handset() {
        return handset(HOME);
    }

    /** A handset with a loopback address of its own, of which the PCRF knows nothing. */
    public LabHandset handset(Plmn home) {
        int number = HANDSETS.incrementAndGet();
        InetAddress address = IpLiteral.parse("127.1." + number / 200 + "." + (number % 200 + 1))
                .orElseThrow();
        return closedAfterTest(new LabHandset(address, node.pcscf, Sim.numbered(home, number)));
    }

    /** A handset whose identities the PCRF knows. */
    public LabHandset attachedHandset(Plmn home) {
        LabHandset handset = handset(home);
        atPcrf(handset).identities(handset.sim().identities());
        return handset;
    }

    public static IpCanSession atPcrf(LabHandset handset) {
        return node.pcrf.handset(handset.address().getAddress());
    }

    /** An INVITE as another vendor's P-CSCF would send it to the E-CSCF. */
    public static SipRequest fromOtherPcscf(SipPeer pcscf, int cell) {
        return SipRequest.initial("INVITE", SOS, LabHandset.ANONYMOUS, NameAddress.of(SOS))
                .with(ROUTE, SipUri.of("", HostPort.of(node.ecscf)).asRoute())
                .with(CONTACT, pcscf.contact().with("+sip.instance", "\"<urn:gsma:imei:35209900-176148-0>\""))
                .with(P_ACCESS_NETWORK_INFO, LabHandset.inCell(cell))
                .with(P_CHARGING_VECTOR, "icid-value=icid-1")
                .withBody("application/sdp", SipPeer.SDP.getBytes(UTF_8));
    }

    /** The callee gets the INVITE, answers it and gets the ACK. */
    public static Call answered(SipPeer callee, SipPeer caller, SipRequest invite) {
        SipRequest received = callee.expect("INVITE", invite);
        callee.reply(received, Status.OK);
        SipResponse answer = caller.finalResponse(invite);
        assertThat(answer.status()).isEqualTo(200);
        LabDialog calling = caller.asCaller(answer);
        calling.send("ACK");
        callee.expect("ACK", invite);
        return new Call(received, answer, calling, callee.asCallee(received));
    }

    /** A request in a dialog reaches the other end, and its 200 comes back: the request as it arrived. */
    public static SipRequest exchanged(SipPeer sender, SipRequest sent, SipPeer receiver) {
        SipRequest received = receiver.expect(sent.method(), sent);
        receiver.reply(received, Status.OK);
        sender.response(sent, Status.OK);
        return received;
    }

    /** What the embedded SLEE holds when it has no call. The SIP adaptor's lasting activities are made on first use. */
    public Census idleCensus() {
        LabHandset stranger = handset();
        for (int i = 0; i < 200; i++) {
            SipRequest stray = SipRequest.initial(
                    "BYE", SOS, LabHandset.ANONYMOUS, NameAddress.of(SOS).with("tag", "none"));
            stranger.response(stranger.send(stray), Status.DOES_NOT_EXIST);
        }
        return TestSlee.current().census().orElseThrow();
    }

    /** Transactions take up to 64 times T1 to run out. */
    public static void awaitCensus(Census idle) {
        await().atMost(Duration.ofMinutes(2)).untilAsserted(() -> {
            Census now = TestSlee.current().census().orElseThrow();
            assertThat(now.entities()).as("%s after %s", now, idle).isLessThanOrEqualTo(idle.entities());
            assertThat(now.timers()).as("%s after %s", now, idle).isLessThanOrEqualTo(idle.timers());
            assertThat(now.activities()).as("%s after %s", now, idle).isLessThanOrEqualTo(idle.activities());
        });
    }

    public static List<String> uris(SipMessage<?> message, HeaderName name) {
        return message.addresses(name).stream().map(NameAddress::uri).toList();
    }

    public static String bodyOf(SipMessage<?> message) {
        return new String(message.body(), UTF_8);
    }

    /** An answered call: the INVITE as the callee got it, the 200 as the caller got it, and both ends. */
    public record Call(SipRequest invite, SipResponse answer, LabDialog caller, LabDialog callee) {}
}

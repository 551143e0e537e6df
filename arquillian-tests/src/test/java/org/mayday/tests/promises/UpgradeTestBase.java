package org.mayday.tests.promises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.TO;
import static org.mayday.ims.sip.HeaderName.WWW_AUTHENTICATE;

import io.vertx.core.json.Json;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ims.auth.Milenage;
import org.mayday.ims.auth.Usim;
import org.mayday.ims.sip.Credentials;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipParser;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.Sim;
import org.mayday.ops.lab.SipPeer;
import org.mayday.profiles.model.Tables;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.NodeProcess;
import org.mayday.tests.support.SubscriberTestBase;

/** A node of this build, on a store that release 0.1.0 wrote. The README beside that store says what it holds. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
abstract class UpgradeTestBase {
    /** The tests' data is older than the default retention. */
    static final Map<String, String> RETENTION = Map.of("calls.retentionDays", "9999", "changes.retentionDays", "9999");

    private final Deque<AutoCloseable> open = new ArrayDeque<>();
    private final String store;
    private final String network;
    private NodeProcess node;
    private SipPeer psap;
    private LabHandset handset;

    UpgradeTestBase(String store, String network) {
        this.store = store;
        this.network = network;
    }

    /** Restores the store, for a node whose data folder is {@code folder/data}. Returns the settings that name it. */
    abstract Map<String, String> restore(Path folder) throws Exception;

    <T extends AutoCloseable> T closedAtEnd(T resource) {
        open.push(resource);
        return resource;
    }

    @BeforeAll
    void startOnTheReleasedStore(@TempDir Path folder) throws Exception {
        Path lock = Path.of(System.getProperty("java.io.tmpdir"), "mayday-" + network + "lock");
        closedAtEnd(FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE))
                .lock();
        psap = closedAtEnd(new SipPeer(address(2, 19090)));
        handset = closedAtEnd(new LabHandset(address(3, 19100), address(1, 19060), Sim.numbered(FlowTest.HOME, 1)));
        Map<String, String> settings = new HashMap<>(restore(folder));
        settings.putAll(RETENTION);
        Map.of("pcscf", 19060, "ecscf", 19062, "scscf", 19064)
                .forEach((role, port) -> settings.put(role + ".listen", network + "1:" + port));
        node = closedAtEnd(new NodeProcess(folder, settings));
        node.start();
        node.awaitHealthy();
    }

    @AfterAll
    void stop() throws Exception {
        while (!open.isEmpty()) {
            open.pop().close();
        }
    }

    private InetSocketAddress address(int host, int port) {
        return new InetSocketAddress(network + host, port);
    }

    private SipMessage<?> recorded(String name) throws Exception {
        byte[] octets = Release.bytes(store + "/" + name + ".sip");
        return SipParser.datagram(octets, octets.length);
    }

    /** First, as the other tests change the store. */
    @Test
    @Order(1)
    void tablesChangeLogAndRecordsReadAsTheyDid() throws IOException {
        new JsonObject(Release.text(store + "/answers.json"))
                .forEach(answer ->
                        assertHolds(answer.getKey(), Json.decodeValue(node.get(answer.getKey())), answer.getValue()));
    }

    /** An object may have gained fields. */
    private static void assertHolds(String place, Object current, Object released) {
        if (released instanceof JsonObject fields && current instanceof JsonObject now) {
            assertThat(now.fieldNames()).as(place).containsAll(fields.fieldNames());
            fields.forEach(
                    field -> assertHolds(place + " " + field.getKey(), now.getValue(field.getKey()), field.getValue()));
        } else if (released instanceof JsonArray elements && current instanceof JsonArray now) {
            assertThat(now.size()).as(place).isEqualTo(elements.size());
            for (int i = 0; i < elements.size(); i++) {
                assertHolds(place + " " + i, now.getValue(i), elements.getValue(i));
            }
        } else {
            assertThat(current).as(place).isEqualTo(released);
        }
    }

    @Test
    void aChangeOfTheReleaseCanBeRolledBack() {
        assertThat(node.send("POST", "/api/changes/rollback?id=13", "").statusCode())
                .isEqualTo(200);
        assertThat(new JsonArray(node.get("/api/profiles/ecscf"))
                        .getJsonObject(0)
                        .getString("answerNumber"))
                .isEqualTo("911");
    }

    @Test
    void everyTableOfThisBuildExistsAndAnOldRowCanBeEdited() {
        assertThat(Tables.ALL)
                .allSatisfy(table -> assertThat(node.send("GET", "/api/profiles/" + table.name(), "")
                                .statusCode())
                        .as(table.name())
                        .isEqualTo(200));
        assertThat(node.patch("psaps", "telephone", "uri", "tel:+15550101").statusCode())
                .isEqualTo(200);
    }

    @Test
    void theCallerEndsACallOfTheRelease() throws Exception {
        SipResponse answer = (SipResponse) recorded("first-answer");
        FlowTest.exchanged(handset, handset.asCaller(answer).send("BYE"), psap);
    }

    @Test
    void thePsapEndsACallOfTheRelease() throws Exception {
        String self = recorded("second-answer").header(TO).orElseThrow();
        SipRequest bye =
                psap.asCallee((SipRequest) recorded("second-invite")).send("BYE", request -> request.with(FROM, self));
        FlowTest.exchanged(psap, bye, handset);
    }

    @Test
    void thePcscfKnowsTheRegisteredCaller() {
        FlowTest.Call call = FlowTest.answered(psap, handset, handset.send(handset.invite(FlowTest.SOS, 1)));
        assertThat(FlowTest.uris(call.invite(), P_ASSERTED_IDENTITY)).contains("tel:+15550000001");
    }

    @Test
    void theScscfReachesTheRegisteredHandset() {
        NameAddress number = NameAddress.of("tel:+15550000001");
        SipRequest invite = SipRequest.initial("INVITE", number.uri(), NameAddress.of("sip:psap@lab.example"), number)
                .with(CONTACT, psap.contact());
        FlowTest.answered(handset, psap, psap.send(invite, address(1, 19064)));
    }

    @Test
    void theSequenceNumberCountsOn() throws Exception {
        Usim usim = new Usim(Milenage.ofHex(SubscriberTestBase.K, SubscriberTestBase.OPC), 0);
        Credentials last = Credentials.parse(
                recorded("last-challenge").header(WWW_AUTHENTICATE).orElseThrow());
        assertThat(SubscriberTestBase.runAka(usim, last).keys()).isPresent();
        try (LabHandset ue = new LabHandset(address(4, 0), address(1, 19060), Sim.numbered(FlowTest.HOME, 2))) {
            Credentials next =
                    SubscriberTestBase.challenge(ue, ue.register(false).with(AUTHORIZATION, ue.emptyCredentials()));
            assertThat(SubscriberTestBase.runAka(usim, next).keys()).isPresent();
        }
    }
}

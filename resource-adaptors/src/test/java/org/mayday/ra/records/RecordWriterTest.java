package org.mayday.ra.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.mayday.ims.sip.HeaderName.CALL_ID;

import io.vertx.core.json.JsonObject;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ims.Role;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.Listener;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Transport;
import org.mayday.ra.common.RaisedAlarms;
import org.mayday.ra.records.type.Arrival;
import org.mayday.ra.records.type.CallRecord;
import org.mayday.ra.records.type.Routing;
import org.mayday.settings.StoreUrl;

/** Records outlive a database that is away, and go after their retention. */
class RecordWriterTest {
    private final RaisedAlarms alarms = new RaisedAlarms();

    @TempDir
    Path folder;

    private StoreUrl url() {
        return StoreUrl.parse("jdbc:h2:file:" + folder.resolve("calls"));
    }

    private static CallRecord record(String callId) {
        InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 5060);
        NameAddress sos = NameAddress.of(ServiceUrn.SOS.toString());
        SipRequest invite = SipRequest.initial("INVITE", sos.uri(), NameAddress.of("tel:+49-170-1234567"), sos)
                .with(CALL_ID, callId);
        Flow flow = new Flow(Transport.UDP, new Listener(Role.PCSCF, address, HostPort.of(address)), address);
        return CallRecord.of(Arrival.now(""), new Received<>(invite, flow), ServiceUrn.SOS, Routing.because(""))
                .responded(200, List.of());
    }

    private List<JsonObject> stored(CallSearch search, int most) {
        try (CallTable table = new CallTable(url())) {
            return table.find(search, most);
        }
    }

    @Test
    void recordsWaitWhileTheDatabaseIsAway() {
        try (RecordWriter writer = new RecordWriter(
                new CallTable(StoreUrl.parse(url().address() + ";IFEXISTS=TRUE")), Duration.ofDays(1), alarms)) {
            CallRecord waiting = record("waiting");
            writer.add(waiting);
            writer.add(new CallEnd(waiting.arrival.id, 7, "the caller hung up", null));
            await().until(() -> alarms.raised.contains("calls.unwritable calls"));

            await().ignoreExceptions().until(() -> stored(new CallSearch(), 9).size() == 1);
            assertThat(stored(new CallSearch(), 9).get(0).getMap())
                    .containsEntry("callId", "waiting")
                    .containsEntry("endMillis", 7L);
            await().until(() -> !alarms.raised.contains("calls.unwritable calls"));
        }
    }

    @Test
    void stoppingWritesWhatWaitsAndPagesMissNothing() {
        try (RecordWriter writer = new RecordWriter(new CallTable(url()), Duration.ofDays(1), alarms)) {
            IntStream.range(0, 30).forEach(number -> writer.add(record("call-" + number)));
        }
        CallSearch search = new CallSearch();
        search.number("0170 1234567");
        List<JsonObject> both = new ArrayList<>(stored(search, 20));
        search.before(Long.parseLong(both.get(19).getString("id")));
        both.addAll(stored(search, 20));
        assertThat(both)
                .extracting(record -> record.getString("callId"))
                .hasSize(30)
                .doesNotHaveDuplicates();
    }

    @Test
    void recordsPastTheirRetentionAreDeleted() {
        CallRecord old = record("old");
        try (CallTable table = new CallTable(url())) {
            table.write(List.of(old), List.of());
            table.deleteSomeBefore(old.arrival.time());
            assertThat(table.find(new CallSearch(), 9)).hasSize(1);
            await().until(() -> Instant.now().isAfter(old.arrival.time().plusMillis(2)));
            try (RecordWriter writer = new RecordWriter(new CallTable(url()), Duration.ofMillis(1), alarms)) {
                await().until(() -> table.find(new CallSearch(), 9).isEmpty());
                assertThat(writer.dropped()).isZero();
            }
        }
    }
}

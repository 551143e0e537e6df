package org.mayday.ra.sip.overload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.PRIORITY;
import static org.mayday.ims.sip.HeaderName.ROUTE;
import static org.mayday.ims.sip.HeaderName.VIA;

import java.net.InetAddress;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.profiles.model.Snapshot;
import org.mayday.ra.sip.type.DialogSeals;
import org.mayday.ra.sip.type.Signer;

class SheddingTest implements NodeLoad {
    private static final long HEAP = 240;
    private static final byte[] KEY = {1, 2, 3};
    private static final InetAddress TRUSTED = IpLiteral.parse("192.0.2.1").orElseThrow();
    private static final InetAddress STRANGER = IpLiteral.parse("192.0.2.2").orElseThrow();
    private static final SipRequest ORDINARY = request("INVITE", "tel:1120", "");
    private static final SipRequest EMERGENCY = request("INVITE", "urn:service:sos.fire", "");
    private static final SipRequest SOS_REGISTER =
            request("REGISTER", "sip:example.org", "").with(CONTACT, "<sip:192.0.2.1;sos>");
    private static final SipRequest CALLBACK = ORDINARY.with(PRIORITY, "psap-callback");
    private static final SipRequest BYE = bye(KEY);

    private final Snapshot tables = Snapshot.EMPTY
            .withCsv("emergency-numbers", "name,number\ngeneral,112")
            .withCsv("network", "name,trustedPeers\ndefault,192.0.2.1/32");
    private long millis;
    private long held;
    private boolean callsFull;
    private boolean storeExhausted;
    private boolean stopping;
    private final Backlog backlog = new Backlog(() -> TimeUnit.MILLISECONDS.toNanos(millis), marker -> {}, 1 << 30);
    private final Shedding shedding = new Shedding(backlog, this, new EmergencyTraffic(() -> tables, () -> KEY), HEAP);

    @Override
    public long transactionOctets() {
        return held;
    }

    @Override
    public boolean callsAreFull() {
        return callsFull;
    }

    @Override
    public boolean storeIsExhausted() {
        return storeExhausted;
    }

    @Override
    public boolean isStopping() {
        return stopping;
    }

    private static SipRequest request(String method, String uri, String tag) {
        return SipRequest.of(method, uri, "<sip:ue@127.0.0.1>;tag=ue", "<" + uri + ">" + tag, "call", 1);
    }

    private static String token(byte[] key, String context) {
        return "name." + new Signer(key).seal(new byte[] {9}, "name" + context);
    }

    private static SipRequest bye(byte[] key) {
        SipRequest bye = request("BYE", "sip:psap@127.0.0.1", ";tag=desk");
        return bye.with(ROUTE, "<sip:" + token(key, DialogSeals.routeContext(bye, "ue", List.of())) + "@127.0.0.1;lr>");
    }

    private static SipResponse response(byte[] key) {
        SipRequest sent = BYE.withTop(VIA, "SIP/2.0/UDP 192.0.2.2;branch=z9hG4bKue");
        return sent.withTop(
                        VIA,
                        "SIP/2.0/UDP 127.0.0.1;branch=z9hG4bKnode;ret="
                                + token(key, DialogSeals.viaContext(sent, sent.via())))
                .response(Status.OK);
    }

    private List<SipRequest> refused() {
        return Stream.of(ORDINARY, EMERGENCY, SOS_REGISTER, BYE)
                .filter(request -> shedding.refuses(request, STRANGER))
                .toList();
    }

    @Test
    void asTheDelayGrowsOrdinaryRequestsGoFirstAndCallsInProgressNever() {
        IntStream.range(0, 500).forEach(each -> backlog.grew(500));
        assertThat(refused()).isEmpty();
        millis = 100;
        assertThat(refused()).containsExactly(ORDINARY);
        millis = 60_000;
        IntStream.range(0, 2000).forEach(each -> backlog.grew(500));
        assertThat(refused()).containsExactly(ORDINARY, EMERGENCY, SOS_REGISTER);
    }

    @Test
    void theAnswerToAChallengeIsRefusedALittleLaterThanANewRegister() {
        SipRequest first = request("REGISTER", "sip:example.org", "")
                .with(HeaderName.AUTHORIZATION, "Digest username=\"ue\", response=\"\"");
        SipRequest answer = first.with(HeaderName.AUTHORIZATION, "Digest username=\"ue\", response=\"0a\"");
        IntStream.range(0, 600).forEach(each -> backlog.grew(500));

        millis = 100;
        assertThat(shedding.refuses(first, STRANGER)).isTrue();
        assertThat(shedding.refuses(answer, STRANGER)).isFalse();

        millis = 200;
        assertThat(shedding.refuses(answer, STRANGER)).isTrue();
    }

    @Test
    void asTransactionsFillTheHeapTheOrderIsTheSame() {
        held = HEAP / 8;
        assertThat(refused()).isEmpty();
        held = HEAP / 4;
        assertThat(refused()).containsExactly(ORDINARY);
        held = HEAP / 3;
        assertThat(refused()).containsExactly(ORDINARY, EMERGENCY, SOS_REGISTER);
        held = HEAP / 2;
        assertThat(refused()).containsExactly(ORDINARY, EMERGENCY, SOS_REGISTER, BYE);
    }

    @Test
    void whatAnyoneCanWriteProvesNothing() {
        List<SipRequest> unproven = List.of(
                CALLBACK,
                bye(new byte[] {4}),
                BYE.with(HeaderName.CALL_ID, "another"),
                request("BYE", "urn:service:sos", ";tag=desk"),
                request("ACK", "urn:service:sos", ";tag=desk"),
                request("ACK", "urn:service:sos", ""),
                request("CANCEL", "urn:service:sos", ""),
                SOS_REGISTER.with(CONTACT, "<sip:sos@192.0.2.1>"));
        assertThat(unproven).noneMatch(request -> shedding.refuses(request, STRANGER));
        assertThat(shedding.drops(response(new byte[] {4}))).isFalse();
        held = HEAP / 4;
        assertThat(unproven).allMatch(request -> shedding.refuses(request, STRANGER));
        assertThat(shedding.drops(response(new byte[] {4}))).isTrue();
        assertThat(shedding.drops(response(KEY))).isFalse();
        assertThat(shedding.refuses(CALLBACK, TRUSTED)).isFalse();
        assertThat(shedding.refuses(ORDINARY, TRUSTED)).isTrue();
        assertThat(shedding.refuses(request("INVITE", "tel:112", ""), STRANGER)).isFalse();
    }

    @Test
    void eachLimitRefusesWhatWouldAddToIt() {
        callsFull = true;
        assertThat(refused()).containsExactly(ORDINARY);
        storeExhausted = true;
        assertThat(refused()).containsExactly(ORDINARY, SOS_REGISTER);
        stopping = true;
        assertThat(refused()).containsExactly(ORDINARY, EMERGENCY, SOS_REGISTER);
    }
}

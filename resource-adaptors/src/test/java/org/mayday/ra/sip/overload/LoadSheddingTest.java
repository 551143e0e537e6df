package org.mayday.ra.sip.overload;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mayday.ims.sip.SipRequest;

class LoadSheddingTest {
    private static final long HEAP = 240;
    private static final SipRequest ORDINARY = request("INVITE", "tel:+15550199", "");
    private static final SipRequest EMERGENCY = request("INVITE", "urn:service:sos", "");
    private static final SipRequest BYE = request("BYE", "sip:psap@127.0.0.1", ";tag=desk");
    private static final SipRequest CANCEL = request("CANCEL", "tel:+15550199", "");

    private long millis;
    private long held;
    private final Backlog backlog = new Backlog(() -> TimeUnit.MILLISECONDS.toNanos(millis), marker -> {}, 1 << 30);
    private final LoadShedding shedding = new LoadShedding(backlog, () -> held, HEAP);

    private static SipRequest request(String method, String uri, String tag) {
        return SipRequest.of(method, uri, "<sip:ue@127.0.0.1>;tag=ue", "<" + uri + ">" + tag, "call", 1);
    }

    private List<SipRequest> refused() {
        shedding.prefer(request -> request.uri().equals("urn:service:sos"));
        return Stream.of(ORDINARY, EMERGENCY, BYE, CANCEL)
                .filter(shedding::refuses)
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
        assertThat(refused()).containsExactly(ORDINARY, EMERGENCY);
    }

    @Test
    void asTransactionsFillTheHeapTheOrderIsTheSame() {
        held = HEAP / 8;
        assertThat(refused()).isEmpty();
        held = HEAP / 4;
        assertThat(refused()).containsExactly(ORDINARY);
        held = HEAP / 3;
        assertThat(refused()).containsExactly(ORDINARY, EMERGENCY);
        held = HEAP / 2;
        assertThat(refused()).containsExactly(ORDINARY, EMERGENCY, BYE);
    }
}

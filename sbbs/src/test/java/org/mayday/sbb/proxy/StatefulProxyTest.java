package org.mayday.sbb.proxy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Status;
import org.mayday.sbb.CallSamples;

/** RFC 3261 16.6 to 16.10, on a fake clock. */
class StatefulProxyTest {
    private static final Failover AMONG_PSAPS = Failover.onAnyFailure(1500);
    private static final String FIRST = "192.0.2.11";
    private static final String SECOND = "192.0.2.12";

    private final FakeTransactionLayer wire = new FakeTransactionLayer();
    private SipRequest invite = CallSamples.invite();
    private ResponseContext context;

    /** The report that the event brings, if any. */
    private Optional<Report> apply(Consumer<StatefulProxy> event) {
        List<Report> reports = new ArrayList<>();
        List<Candidate> prepared = new ArrayList<>();
        context = StatefulProxy.after(context, event, wire, new ProxyListener() {
            @Override
            public void report(Report report) {
                reports.add(report);
            }

            @Override
            public void prepare(Candidate psap) {
                prepared.add(psap);
            }

            @Override
            public void hangUp(Candidate bye) {
                wire.events.add("BYE " + bye.destination());
            }
        });
        prepared.forEach(psap -> apply(proxy -> proxy.send(psap)).ifPresent(reports::add));
        return reports.stream().findFirst();
    }

    private Optional<Report> start(Failover failover, String... hosts) {
        context = ResponseContext.of(CallSamples.fromHandset(invite), CallSamples.dialog());
        List<Candidate> candidates = Stream.of(hosts)
                .map(host -> Candidate.via(
                                host, SipUri.parse("sip:" + host).orElseThrow(), invite, CallSamples.dialog())
                        .towards(host, host, new Ringing(false, 3000, 0)))
                .toList();
        return apply(proxy -> proxy.start(Search.among(candidates, failover)));
    }

    private Optional<Report> respond(int request, Status status) {
        Received<SipRequest> sent = wire.requests.get(request);
        return apply(
                proxy -> proxy.respondedWith(new Received<>(CallSamples.answer(sent.message(), status), sent.flow())));
    }

    private Optional<Report> at(long millis) {
        wire.now = millis;
        return apply(StatefulProxy::wake);
    }

    @Test
    void silenceMovesOnAtTheHopWaitAndTheLastGetsTimerC() {
        start(AMONG_PSAPS, FIRST, SECOND);
        at(1499);
        assertThat(wire.events).containsExactly("INVITE " + FIRST);
        at(1500);
        assertThat(at(180_000)).isEmpty();
        assertThat(wire.events).containsExactly("INVITE " + FIRST, "INVITE " + SECOND, "forget");
        Report last = at(182_500).orElseThrow();
        assertThat(last.kind()).isEqualTo(Report.Kind.EXHAUSTED);
        assertThat(last.response().status()).isEqualTo(408);
    }

    @Test
    void tryingBuysTheRingWaitOnceAndRingingBuysTimerC() {
        start(AMONG_PSAPS, FIRST, SECOND);
        wire.now = 1000;
        assertThat(respond(0, Status.TRYING)).isEmpty();
        wire.now = 2000;
        respond(0, Status.TRYING);
        assertThat(context.nextDeadline()).isEqualTo(4000);
        assertThat(respond(0, Status.RINGING)).isPresent();
        assertThat(context.nextDeadline()).isGreaterThan(180_000);
    }

    @Test
    void aHopThatWasGivenUpIsCancelledOnlyOnceItHasSpoken() {
        start(AMONG_PSAPS, FIRST, SECOND);
        at(1500);
        assertThat(wire.events).noneMatch(event -> event.startsWith("CANCEL"));
        assertThat(respond(0, Status.RINGING)).isEmpty();
        respond(0, Status.RINGING);
        assertThat(wire.events).containsOnlyOnce("CANCEL " + FIRST);
    }

    @Test
    void anAnswerThatCrossesTheCallersCancelIsEndedOnce() {
        start(AMONG_PSAPS, FIRST, SECOND);
        assertThat(apply(proxy -> proxy.abort(invite.response(Status.REQUEST_TERMINATED), null)))
                .isPresent();
        assertThat(respond(0, Status.OK)).isEmpty();
        respond(0, Status.OK);
        assertThat(wire.events)
                .containsExactly("INVITE " + FIRST, "ACK 192.0.2.99", "BYE 192.0.2.99", "ACK 192.0.2.99");
    }

    @ParameterizedTest
    @CsvSource({
        "BUSY_HERE, DECLINE, 603",
        "SERVER_INTERNAL_ERROR, BUSY_HERE, 486",
        "SERVICE_UNAVAILABLE, SERVICE_UNAVAILABLE, 500"
    })
    void theBestResponse(Status first, Status second, int best) {
        start(AMONG_PSAPS, FIRST, SECOND);
        respond(0, first);
        Report report = respond(1, second).orElseThrow();
        assertThat(report.response().status()).isEqualTo(best);
        assertThat(report.attempts()).extracting(Attempt::status).containsExactly(first.code(), second.code());
    }

    @ParameterizedTest
    @CsvSource({
        "MOVED_TEMPORARILY, 2",
        "TEMPORARILY_UNAVAILABLE, 2",
        "SERVICE_UNAVAILABLE, 2",
        "FORBIDDEN, 1",
        "BUSY_HERE, 1"
    })
    void withinTheCoreOnlyUnavailabilityMovesOn(Status status, int tried) {
        start(Failover.whenUnavailable(1500), FIRST, SECOND);
        respond(0, status);
        assertThat(wire.requests).hasSize(tried);
    }

    @Test
    void aSlowDnsCostsOneHopWaitAndItsLateAnswerChangesNothing() {
        start(AMONG_PSAPS, "psap.example", SECOND);
        at(1500);
        wire.resolved.put("psap.example", List.of(CallSamples.flow(CallSamples.ECSCF, FIRST, 5060)));
        apply(StatefulProxy::located);
        assertThat(wire.events).containsExactly("DNS psap.example", "INVITE " + SECOND);
    }

    @Test
    void aHopsOtherAddressIsTriedAfter503AndNotAfter486() {
        wire.resolved.put(
                "psap.example",
                Stream.of("192.0.2.21", "192.0.2.22", "192.0.2.23")
                        .map(ip -> CallSamples.flow(CallSamples.ECSCF, ip, 5060))
                        .toList());
        start(AMONG_PSAPS, "psap.example", SECOND);
        respond(0, Status.SERVICE_UNAVAILABLE);
        respond(1, Status.BUSY_HERE);
        assertThat(wire.events).containsExactly("INVITE 192.0.2.21", "INVITE 192.0.2.22", "INVITE " + SECOND);
    }

    @Test
    void aLargeRequestFallsBackFromTcpToUdp() {
        invite = invite.withBody("text/plain", new byte[1300]);
        start(AMONG_PSAPS, FIRST, SECOND);
        apply(proxy -> proxy.failed(wire.requests.get(0).message().via().branch(), Optional.of("refused")));
        assertThat(wire.events).containsExactly("INVITE " + FIRST + " TCP", "INVITE " + FIRST);
    }

    @Test
    void withNobodyToTryTheSearchEndsAtOnce() {
        assertThat(start(AMONG_PSAPS).orElseThrow().response().status()).isEqualTo(500);
    }
}

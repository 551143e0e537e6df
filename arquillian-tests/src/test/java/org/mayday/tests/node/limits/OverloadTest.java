package org.mayday.tests.node.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;
import static org.awaitility.Awaitility.await;
import static org.mayday.ims.sip.HeaderName.PRIORITY;
import static org.mayday.ims.sip.HeaderName.RETRY_AFTER;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mayday.container.arquillian.TestSlee;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Syntax;
import org.mayday.ops.lab.LabHandset;
import org.mayday.sbb.pipeline.Call;
import org.mayday.tests.support.FlowTest;

/** A node that has fallen behind refuses ordinary requests, and still takes emergency ones. */
class OverloadTest extends FlowTest {
    @Test
    void ordinaryRegistersGet503WhileEmergencyRequestsAndByesWaitTheirTurn() {
        LabHandset talking = handset();
        Call call = answered(north, talking, talking.send(talking.invite(SOS, NORTH_CELL)));
        LabHandset flooder = handset();
        List<SipResponse> refusals = new CopyOnWriteArrayList<>();
        flooder.tap((message, sent) -> {
            if (message instanceof SipResponse response) {
                refusals.add(response);
            }
        });
        LabHandset caller = handset();
        LabHandset roamer = attachedHandset(ROAMER);
        CompletableFuture<Void> resumed = new CompletableFuture<>();
        assumeThat(TestSlee.current().stallUntil(resumed))
                .as("only the embedded SLEE can be stalled")
                .isTrue();
        try {
            await().until(() -> {
                IntStream.range(0, 40).forEach(each -> flooder.send(flooder.register(false)));
                return !refusals.isEmpty();
            });
            assertThat(refusals.get(0).status()).isEqualTo(503);
            assertThat(refusals.get(0).number(RETRY_AFTER).orElseThrow()).isBetween(1L, 10L);

            SipRequest invite = caller.send(caller.invite("tel:112", NORTH_CELL));
            SipRequest register = roamer.send(roamer.register(true));
            SipRequest bye = call.caller().send("BYE");
            // One thread reads them all, so this refusal shows that the three above met the overload too.
            assertThat(flooder.finalResponse(flooder.send(flooder.register(false)))
                            .status())
                    .isEqualTo(503);
            resumed.complete(null);

            answered(north, caller, invite);
            assertThat(roamer.finalResponse(register).status()).isEqualTo(200);
            exchanged(talking, bye, north);
        } finally {
            resumed.complete(null);
        }
        await().until(() ->
                flooder.finalResponse(flooder.send(flooder.register(false))).status() != 503);
    }

    @Test
    void aPriorityHeaderOrAToTagDoesNotPassForEmergencyTraffic() {
        LabHandset stranger = handset();
        LabHandset caller = handset();
        SipRequest callback = stranger.invite("tel:+15550100", NORTH_CELL).with(PRIORITY, "psap-callback");
        List<SipResponse> refusals = new CopyOnWriteArrayList<>();
        stranger.tap((message, sent) -> {
            if (message instanceof SipResponse response && response.status() == 503) {
                refusals.add(response);
            }
        });
        CompletableFuture<Void> resumed = new CompletableFuture<>();
        assumeThat(TestSlee.current().stallUntil(resumed))
                .as("only the embedded SLEE can be stalled")
                .isTrue();
        try {
            await().until(() -> {
                IntStream.range(0, 40).forEach(each -> stranger.send(byeWithoutDialog()));
                return !refusals.isEmpty();
            });
            SipRequest invite = caller.send(caller.invite(SOS, NORTH_CELL));
            assertThat(stranger.finalResponse(stranger.send(callback)).status()).isEqualTo(503);
            resumed.complete(null);
            answered(north, caller, invite);
        } finally {
            resumed.complete(null);
        }
        await().until(() ->
                stranger.finalResponse(stranger.send(byeWithoutDialog())).status() == 481);
    }

    @Test
    void aStormOfRegistersIsHeldBackAtTheSocketButAnEmergencyOneIsNot() {
        node.put("scscf", "name,registersPerSecond\ndefault,1\n");
        LabHandset flooder = handset();
        LabHandset roamer = attachedHandset(ROAMER);
        try {
            // So few at a time make no backlog, and the S-CSCF's own refusal gives another reason.
            await().atMost(Duration.ofMinutes(2))
                    .pollInterval(Duration.ofMillis(1))
                    .until(() -> {
                        List<SipRequest> sent = Stream.generate(() -> flooder.send(flooder.register(false)))
                                .limit(40)
                                .toList();
                        List<SipResponse> answers =
                                sent.stream().map(flooder::finalResponse).toList();
                        return answers.stream()
                                .anyMatch(answer -> answer.toString().contains("the node is overloaded"));
                    });

            assertThat(roamer.finalResponse(roamer.send(roamer.register(true))).status())
                    .isEqualTo(200);
        } finally {
            node.put("scscf", "name,registersPerSecond\ndefault,0\n");
        }
    }

    private static SipRequest byeWithoutDialog() {
        return SipRequest.of("BYE", SOS, "<sip:a@example.org>;tag=a", "<" + SOS + ">;tag=b", Syntax.uniqueToken(), 2);
    }
}

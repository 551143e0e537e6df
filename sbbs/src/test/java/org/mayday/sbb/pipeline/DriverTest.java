package org.mayday.sbb.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Serializable;
import org.junit.jupiter.api.Test;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.sbb.CallSamples;
import org.mayday.sbb.SimulatedCall;
import org.mayday.sbb.proxy.Topology;

/** What the driver does when a step waits, throws or is late. */
class DriverTest {
    private final SimulatedCall call = new SimulatedCall(CallSamples.TABLES);

    private static final class Throws<M extends Serializable> implements Step<M> {
        @Override
        public Outcome<M> apply(Call<M> call, Topology topology) {
            throw new IllegalStateException("broken");
        }
    }

    private static final class Waits<M extends Serializable> implements WaitingStep<M, String> {
        @Override
        public Outcome<M> apply(Call<M> call, Topology topology) {
            return Outcome.await(call, 300);
        }

        @Override
        public Class<String> eventType() {
            return String.class;
        }

        @Override
        public Outcome<M> resume(Call<M> call, String event, Topology topology) {
            return Outcome.goOn(call);
        }
    }

    /** Puts steps before the node's own. */
    private void before(Pipeline<SipRequest> initial, Pipeline<SipRequest> branch, Pipeline<SipResponse> response) {
        RoleSteps own = call.steps;
        call.steps = new RoleSteps() {
            @Override
            public Pipeline<SipRequest> initialRequest() {
                return Pipeline.of(initial, own.initialRequest());
            }

            @Override
            public Pipeline<SipRequest> branch() {
                return Pipeline.of(branch, own.branch());
            }

            @Override
            public Pipeline<SipResponse> response() {
                return Pipeline.of(response, own.response());
            }
        };
    }

    @Test
    void aCallThatHasEndedLeavesNothing() {
        call.hasPcrf = true;
        call.dial(CallSamples.invite()).at(700).answer(call.last("INVITE"), Status.OK);
        assertThat(call.log.live).isTrue();

        call.inDialog("BYE", 2, call.lastResponse());

        assertThat(call.events).containsExactly("INVITE 192.0.2.11", "BYE 192.0.2.99", "STR");
        assertThat(call.log.endCause).isEqualTo("the caller hung up");
        assertThat(call.log.record.steps).singleElement().hasToString("AskPcrf: no answer within 700 ms");
        assertThat(call.faults).isEmpty();
        assertThat(call.log.live).isFalse();
        assertThat(call.state.isEmpty()).isTrue();
    }

    @Test
    void theCallGoesOnWithoutAnOptionalStepThatThrows() {
        before(Pipeline.optional(new Throws<>()), Pipeline.of(), Pipeline.of());

        call.dial(CallSamples.invite());

        assertThat(call.events).containsExactly("INVITE 192.0.2.11");
        assertThat(call.faults).singleElement().asString().startsWith("Throws");
        assertThat(call.log.record.steps).singleElement().asString().startsWith("Throws: failed");
    }

    @Test
    void theCallGoesOnWithoutAnOptionalStepThatIsLate() {
        before(Pipeline.optional(new Waits<>()), Pipeline.of(), Pipeline.of());

        assertThat(call.dial(CallSamples.invite()).at(299).events).isEmpty();
        assertThat(call.at(300).events).containsExactly("INVITE 192.0.2.11");
        assertThat(call.faults).singleElement().asString().startsWith("Waits");

        call.drive(events -> events.resume("too late"));
        assertThat(call.sent("INVITE")).hasSize(1);
    }

    @Test
    void aRequiredStepThatThrowsGives500AndARecord() {
        before(Pipeline.required(new Throws<>()), Pipeline.of(), Pipeline.of());

        call.dial(CallSamples.invite());

        assertThat(call.responses).extracting(SipResponse::status).containsExactly(500);
        assertThat(call.log.record.status).isEqualTo(500);
        assertThat(call.state.isEmpty()).isTrue();
    }

    @Test
    void laterResponsesWaitBehindOneThatWaits() {
        before(
                Pipeline.of(),
                Pipeline.of(),
                Pipeline.when(each -> each.message().isProvisional(), Pipeline.<SipResponse>optional(new Waits<>())));
        SipRequest invite = call.dial(CallSamples.invite()).last("INVITE");

        call.answer(invite, Status.SESSION_PROGRESS).answer(invite, Status.OK);
        assertThat(call.responses).extracting(SipResponse::status).containsExactly(100);

        call.drive(events -> events.resume("the relay's answer"));
        assertThat(call.responses).extracting(SipResponse::status).containsExactly(100, 183, 200);
    }

    @Test
    void aCancelWhileABranchWaitsRingsNobody() {
        before(Pipeline.of(), Pipeline.optional(new Waits<>()), Pipeline.of());
        call.dial(CallSamples.invite());

        call.drive(events -> events.cancel(CallSamples.fromHandset(CallSamples.request("CANCEL", "urn:service:sos"))))
                .at(1000);

        assertThat(call.responses).extracting(SipResponse::status).containsExactly(100, 200, 487);
        assertThat(call.requests).isEmpty();
        assertThat(call.state.isEmpty()).isTrue();
    }

    @Test
    void aStoppingNodeRefusesARingingCallAndLeavesAnAnsweredOne() {
        call.dial(CallSamples.invite())
                .answer(call.last("INVITE"), Status.RINGING)
                .drive(CallEvents::shutDown);
        assertThat(call.log.record.status).isEqualTo(503);
        assertThat(call.events).endsWith("CANCEL 192.0.2.11");

        SimulatedCall answered = new SimulatedCall(CallSamples.TABLES).dial(CallSamples.invite());
        answered.answer(answered.last("INVITE"), Status.OK).drive(CallEvents::shutDown);
        assertThat(answered.events).containsExactly("INVITE 192.0.2.11");
        assertThat(answered.log.endCause).isNull();
    }
}

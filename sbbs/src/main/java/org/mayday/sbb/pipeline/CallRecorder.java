package org.mayday.sbb.pipeline;

import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.sip.SipRequest;
import org.mayday.profiles.model.EmergencyTarget;
import org.mayday.ra.records.type.Arrival;
import org.mayday.ra.records.type.CallAttempt;
import org.mayday.ra.records.type.CallRecord;
import org.mayday.ra.records.type.Routing;
import org.mayday.ra.records.type.StepResult;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.proxy.Attempt;

/** Keeps the record of an emergency call or a callback. It is made of the call's {@link Arrival} and {@link Routing}. */
final class CallRecorder {
    private final Environment node;
    private RecordState state;

    CallRecorder(Environment node, RecordState state) {
        this.node = node;
        this.state = state;
    }

    RecordState state() {
        return state;
    }

    /** For a step that has done something else than go on. */
    void note(String step, String result) {
        StepResult note = new StepResult(step, result);
        if (state.name != null) {
            node.records().amend(state.name, record -> record.noting(note));
        } else {
            List<StepResult> early = new ArrayList<>(state.early);
            early.add(note);
            state = new RecordState(null, early, state.hasFailure);
        }
    }

    void noteFailure(String step, String cause) {
        note(step, "failed: " + cause);
        state = new RecordState(state.name, state.early, true);
    }

    /** Opens the record, or brings it up to date, each time that the initial request's steps stop. */
    void describe(Outcome<SipRequest> outcome) {
        Call<SipRequest> call = outcome.call();
        boolean recorded = call.has(Dialog.Trait.EMERGENCY) || call.has(Dialog.Trait.CALLBACK);
        if (!recorded && !(state.hasFailure && targetOf(call).isPresent())) {
            return;
        }
        CallRecord record = recordOf(outcome, recorded);
        String name = call.dialog().name();
        if (state.name == null) {
            for (StepResult note : state.early) {
                record = record.noting(note);
            }
            node.records().arrived(name, record, call.find(BackFromEatf.class).isPresent());
            state = new RecordState(name, Collections.emptyList(), state.hasFailure);
        } else {
            node.records().update(name, record::after);
        }
        if (outcome.kind() == Outcome.Kind.FORWARD && !outcome.search().isAmongPsaps()) {
            node.records().mayComeBack(name);
        }
    }

    private CallRecord recordOf(Outcome<SipRequest> outcome, boolean recognised) {
        Call<SipRequest> call = outcome.call();
        // After a failure, what the handset has asserted of itself may still be there.
        boolean vouched = recognised && outcome.kind() != Outcome.Kind.FAIL;
        SipRequest request = vouched ? call.message() : call.message().without(P_ASSERTED_IDENTITY);
        Routing routing = call.find(Routing.class).orElse(Routing.because(""));
        boolean answered = outcome.kind() == Outcome.Kind.ANSWER || outcome.kind() == Outcome.Kind.FAIL;
        if (answered && !routing.reachedPsaps()) {
            routing = Routing.because("The " + call.dialog().owner() + " answered, as " + outcome.reason() + ".");
        }
        ServiceUrn service = call.find(ServiceUrn.class)
                .orElseGet(() -> targetOf(call).map(EmergencyTarget::service).orElse(ServiceUrn.SOS));
        return CallRecord.of(call.get(Arrival.class), call.received().with(request), service, routing);
    }

    private Optional<EmergencyTarget> targetOf(Call<SipRequest> call) {
        return EmergencyTarget.of(
                call.received().message().uri(), node.topology().snapshot());
    }

    /** The caller is sent a response to the initial request. A final one gives the call its line in the log. */
    void responded(int status, List<Attempt> attempts) {
        if (state.name != null) {
            List<CallAttempt> tried = new ArrayList<>(attempts.size());
            for (Attempt each : attempts) {
                tried.add(new CallAttempt(each.name(), each.status(), each.result(), each.started(), each.millis()));
            }
            node.records()
                    .update(state.name, record -> record.responded(status, tried))
                    .ifPresent(whole -> node.log(whole.describe()));
        }
    }

    void offeredTo(List<String> hops) {
        if (state.name != null) {
            node.records().amend(state.name, record -> record.offeredTo(hops));
        }
    }

    void ended(String cause) {
        if (state.name != null) {
            node.records().ended(state.name, cause);
        }
        state = RecordState.NONE;
    }
}

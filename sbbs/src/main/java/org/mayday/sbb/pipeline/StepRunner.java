package org.mayday.sbb.pipeline;

import java.io.Serializable;
import java.util.Optional;
import java.util.function.Supplier;
import org.mayday.sbb.proxy.Topology;

/** Applies steps until one of them stops the message. It alone catches what they throw. */
final class StepRunner {
    private final Pipelines pipelines;
    private final Environment node;
    private final Topology usual;
    private final CallRecorder recorder;

    StepRunner(Pipelines pipelines, Environment node, CallRecorder recorder) {
        this.pipelines = pipelines;
        this.node = node;
        this.recorder = recorder;
        usual = node.topology();
    }

    private Topology topologyOf(Call<?> call) {
        return call.memory().get(WarmUpCall.class) == null ? usual : node.warmUpTopology();
    }

    <M extends Serializable> Run<M> start(Run<M> run, Facts memory) {
        return proceed(run, Outcome.goOn(run.outcome.call().withMemory(memory)));
    }

    /** Empty if the run's step does not wait for this event. */
    <M extends Serializable> Optional<Run<M>> resume(Run<M> run, Facts memory, Object event) {
        Pipeline.Entry<M> entry = entryOf(run);
        if (!(entry.step instanceof WaitingStep)) {
            return Optional.empty();
        }
        Call<M> call = run.outcome.call().withMemory(memory);
        return resume(entry, (WaitingStep<M, ?>) entry.step, call, event).map(outcome -> proceed(run, outcome));
    }

    private <M extends Serializable, E> Optional<Outcome<M>> resume(
            Pipeline.Entry<M> entry, WaitingStep<M, E> step, Call<M> call, Object event) {
        if (!step.eventType().isInstance(event)) {
            return Optional.empty();
        }
        E awaited = step.eventType().cast(event);
        return step.awaits(call, awaited)
                ? Optional.of(guarded(entry, call, () -> step.resume(call, awaited, topologyOf(call))))
                : Optional.empty();
    }

    /** The run's deadline has passed. */
    <M extends Serializable> Run<M> expire(Run<M> run, Facts memory) {
        Pipeline.Entry<M> entry = entryOf(run);
        Call<M> call = run.outcome.call().withMemory(memory);
        String silence = "no answer within " + run.outcome.waitMillis() + " ms";
        return proceed(run, guarded(entry, call, () -> {
            Outcome<M> outcome = ((WaitingStep<M, ?>) entry.step)
                    .expire(call, topologyOf(call))
                    .orElseThrow(() -> new IllegalStateException(silence));
            recorder.note(entry.name(), silence);
            return outcome;
        }));
    }

    String nameOf(Run<?> run) {
        return entryOf(run).name();
    }

    private <M extends Serializable> Run<M> proceed(Run<M> run, Outcome<M> last) {
        Pipeline<M> steps = run.task.steps(pipelines);
        Outcome<M> outcome = last;
        int position = run.position;
        Topology topology = topologyOf(last.call());
        while (outcome.kind() == Outcome.Kind.GO_ON && position + 1 < steps.size()) {
            Pipeline.Entry<M> entry = steps.get(++position);
            Call<M> call = outcome.call();
            if (entry.appliesTo(call)) {
                outcome = guarded(entry, call, () -> entry.step.apply(call, topology));
            }
        }
        if (outcome.kind() == Outcome.Kind.ANSWER) {
            recorder.note(steps.get(position).name(), "answered, as " + outcome.reason());
        }
        long deadline = outcome.kind() == Outcome.Kind.WAIT ? node.now() + outcome.waitMillis() : Long.MAX_VALUE;
        return new Run<>(run.task, position, outcome, deadline);
    }

    private <M extends Serializable> Outcome<M> guarded(
            Pipeline.Entry<M> entry, Call<M> call, Supplier<Outcome<M>> step) {
        try {
            return step.get();
        } catch (Exception | LinkageError | StackOverflowError | AssertionError failure) {
            // The watchdog ends a hang by an interrupt, which must not reach the next step.
            Thread.interrupted();
            node.internalFault(entry.name(), failure);
            recorder.noteFailure(entry.name(), failure.toString());
            return entry.optional ? Outcome.goOn(call) : Outcome.fail(call, entry.name());
        }
    }

    private <M extends Serializable> Pipeline.Entry<M> entryOf(Run<M> run) {
        return run.task.steps(pipelines).get(run.position);
    }
}

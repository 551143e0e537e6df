package org.mayday.sbb.pipeline;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.dialog.Direction;
import org.mayday.sbb.dialog.Session;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.proxy.ProxyListener;
import org.mayday.sbb.proxy.Report;
import org.mayday.sbb.proxy.ResponseContext;
import org.mayday.sbb.proxy.Search;
import org.mayday.sbb.proxy.StatefulProxy;

/**
 * Takes a call through one event. It runs the role's steps for each message, one message at a time and in order, and
 * owns their deadlines, their failures and the record. {@link CallEvents} has the events.
 */
final class Driver {
    /** The messages that may wait behind one. More is no call's ordinary traffic. */
    private static final int LONGEST_QUEUE = 64;

    private static final int MOST_ANSWERS = 16;

    final Environment node;
    final CallRecorder recorder;
    final List<SentAnswer> answers;

    @Nullable
    Session session;

    @Nullable
    Run<SipRequest> initial;

    private final StepRunner runner;
    private final Deque<Run<?>> queue;
    private final List<ResponseContext> contexts;

    /** Searches that have ended without a result. Each resumes the step that began it. */
    private final Deque<Report> fallbacks = new ArrayDeque<>(0);

    private Facts memory;

    Driver(Pipelines pipelines, Environment node, CallState state) {
        this.node = node;
        recorder = new CallRecorder(node, state.record);
        runner = new StepRunner(pipelines, node, recorder);
        memory = state.memory;
        session = state.session;
        initial = state.initial;
        queue = new ArrayDeque<>(2);
        if (!state.queue.isEmpty()) {
            queue.addAll(state.queue);
        }
        contexts = new ArrayList<>(state.contexts);
        answers = new ArrayList<>(state.answers);
    }

    /** Runs all that need not wait, and gives the state that follows. */
    CallState finish() {
        while (!fallbacks.isEmpty() || (!queue.isEmpty() && !queue.getFirst().isWaiting())) {
            if (fallbacks.isEmpty()) {
                settleFirst(runner.start(queue.getFirst(), memory));
            } else {
                resume(fallbacks.removeFirst());
            }
        }
        return new CallState(memory, session, initial, queue, contexts, answers, recorder.state());
    }

    /** The initial request does not queue: while it waits for a search, the responses of that search must pass. */
    void begin(Run<SipRequest> request) {
        if (node.isWarmUp(request.outcome.call().received())) {
            memory = memory.with(WarmUpCall.NOTE);
        }
        settle(runner.start(request, memory));
    }

    void enqueue(Run<?> run) {
        queue.addLast(run);
    }

    boolean isBusy() {
        return queue.size() + contexts.size() >= LONGEST_QUEUE;
    }

    /** Gives an event to the step that waits for it, if one does. */
    void resume(Object event) {
        if (initial != null) {
            runner.resume(initial, memory, event).ifPresent(this::settle);
        }
        if (!queue.isEmpty() && queue.getFirst().isWaiting()) {
            runner.resume(queue.getFirst(), memory, event).ifPresent(this::settleFirst);
        }
    }

    /** Acts on the deadlines that have passed. */
    void wake() {
        long now = node.now();
        answers.removeIf(answer -> answer.expiry <= now);
        for (ResponseContext context : contexts()) {
            if (context.nextDeadline() <= now) {
                proxy(context.key(), StatefulProxy::wake);
            }
        }
        if (initial != null && initial.deadline <= now) {
            settle(runner.expire(initial, memory));
        }
        if (!queue.isEmpty() && queue.getFirst().deadline <= now) {
            settleFirst(runner.expire(queue.getFirst(), memory));
        }
        if (session != null && session.expiry() <= now) {
            // RFC 4028 8.3: the state is freed, and no BYE is sent.
            end(session.dialog(), "no request came within the session interval");
        }
    }

    private void settleFirst(Run<?> run) {
        queue.removeFirst();
        if (run.isWaiting()) {
            queue.addFirst(run);
        }
        settle(run);
    }

    private <M extends Serializable> void settle(Run<M> run) {
        memory = run.outcome.call().memory();
        run.task.carryOut(run, this);
    }

    void end(Dialog dialog, String cause) {
        session = null;
        free(dialog, cause);
    }

    /** Runs the steps of a call's end, after the messages that are still on their way. */
    void free(Dialog dialog, String cause) {
        enqueue(new Run<>(new EndTask(), Call.of(cause, dialog, Direction.TO_CALLEE, null)));
    }

    List<ResponseContext> contexts() {
        return contexts.isEmpty() ? Collections.emptyList() : new ArrayList<>(contexts);
    }

    Optional<ResponseContext> context(String key) {
        for (ResponseContext context : contexts) {
            if (context.key().equals(key)) {
                return Optional.of(context);
            }
        }
        return Optional.empty();
    }

    void add(ResponseContext context) {
        contexts.add(context);
    }

    /** Gives an event to a request's proxy, unless that has finished. */
    void proxy(String key, Consumer<StatefulProxy> event) {
        context(key).ifPresent(before -> {
            ResponseContext after = StatefulProxy.after(before, event, node, new Listener(before));
            contexts.remove(before);
            if (!after.isDone()) {
                contexts.add(after);
            }
        });
    }

    /** @param reason the Reason header for each CANCEL */
    void abort(ResponseContext context, SipResponse response, @Nullable String reason) {
        proxy(context.key(), proxy -> proxy.abort(response, reason));
    }

    void respond(ResponseContext context, SipResponse response) {
        proxy(context.key(), proxy -> proxy.respond(response));
        boolean mayBeRepeated = context.request().isInDialog()
                && context.inbound()
                        .filter(request -> !request.flow().transport().isReliable())
                        .isPresent();
        if (mayBeRepeated && !response.isProvisional()) {
            answers.subList(0, Math.max(answers.size() + 1 - MOST_ANSWERS, 0)).clear();
            answers.add(new SentAnswer(context.key(), response, node.now()));
        }
    }

    Optional<Flow> firstFlow(Role role, Destination destination) {
        return node.locate(role, destination).filter(flows -> !flows.isEmpty()).map(flows -> flows.get(0));
    }

    void refuse(Received<SipRequest> request, Status status, String cause) {
        logRefusal(request, cause);
        if (!request.message().is("ACK")) {
            node.respond(request, request.message().response(status).because(cause));
        }
    }

    void logRefusal(Received<SipRequest> request, String cause) {
        node.logDetail("Refused " + request.message().startLine() + " from " + request.flow() + ": " + cause);
    }

    /** Turns what one request's proxy needs into runs. */
    private final class Listener implements ProxyListener {
        private final ResponseContext context;

        Listener(ResponseContext context) {
            this.context = context;
        }

        @Override
        public void report(Report report) {
            if (report.hasFallback()) {
                fallbacks.addLast(report);
                return;
            }
            if (report.isFinal() && !context.request().isInDialog()) {
                if (initial != null && initial.isWaiting()) {
                    recorder.note(runner.nameOf(initial), "the call ended while it waited");
                }
                initial = null;
            }
            enqueue(ResponseTask.through(context, report));
        }

        @Override
        public void prepare(Candidate psap) {
            Call<SipRequest> call = callOf(psap, Direction.TO_CALLEE);
            enqueue(new Run<>(
                    new BranchTask(context.key(), psap, false),
                    psap.target().map(call::noting).orElse(call)));
        }

        @Override
        public void repeat(Candidate hop, SipResponse refusal) {
            Direction direction =
                    hop.dialog().leadsToPsap(Direction.TO_CALLEE) ? Direction.TO_CALLEE : Direction.TO_CALLER;
            enqueue(new Run<>(
                    new BranchTask(context.key(), hop, true),
                    callOf(hop, direction).noting(refusal)));
        }

        @Override
        public void redirected(Candidate psap, SipResponse redirection) {
            Call<SipRequest> call =
                    Objects.requireNonNull(initial).outcome.call().noting(redirection);
            enqueue(new Run<>(
                    new RedirectionTask(context.key(), psap),
                    psap.target().map(call::noting).orElse(call)));
        }

        @Override
        public void hangUp(Candidate bye) {
            ResponseContext own = ResponseContext.ofOwn(bye.request(), bye.dialog());
            add(StatefulProxy.after(
                    own, proxy -> proxy.start(Search.only(bye, Direction.TO_CALLEE)), node, new Listener(own)));
        }

        private Call<SipRequest> callOf(Candidate candidate, Direction direction) {
            return Call.of(
                    candidate.request(),
                    candidate.dialog(),
                    direction,
                    context.inbound().orElse(null));
        }
    }
}

package org.mayday.sbb.pipeline;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.dialog.Session;
import org.mayday.sbb.proxy.ResponseContext;

/** All that the node holds of one call between two events. It is immutable, so a rollback restores it. */
public final class CallState implements Serializable {
    public static final CallState NONE = new CallState(
            Facts.NONE,
            null,
            null,
            Collections.emptyList(),
            Collections.emptyList(),
            Collections.emptyList(),
            RecordState.NONE);

    private static final long serialVersionUID = 1L;

    final Facts memory;
    final @Nullable Session session;

    /** The initial request, while one of its steps waits. */
    final @Nullable Run<SipRequest> initial;

    /** The other messages in order, while the first of them waits. */
    final List<Run<?>> queue;

    final List<ResponseContext> contexts;
    final List<SentAnswer> answers;
    final RecordState record;

    CallState(
            Facts memory,
            @Nullable Session session,
            @Nullable Run<SipRequest> initial,
            Collection<Run<?>> queue,
            Collection<ResponseContext> contexts,
            Collection<SentAnswer> answers,
            RecordState record) {
        this.memory = memory;
        this.session = session;
        this.initial = initial;
        this.queue = copyOf(queue);
        this.contexts = copyOf(contexts);
        this.answers = copyOf(answers);
        this.record = record;
    }

    private static <T> List<T> copyOf(Collection<T> items) {
        return items.isEmpty() ? Collections.emptyList() : new ArrayList<>(items);
    }

    /** Whether nothing is left to keep. */
    public boolean isEmpty() {
        return session == null && initial == null && queue.isEmpty() && contexts.isEmpty() && answers.isEmpty();
    }

    /** The name under which the node's records know the call. */
    public Optional<String> name() {
        return session == null
                ? Optional.ofNullable(record.name)
                : Optional.of(session.dialog().name());
    }

    /** Whether a request is still on its way, or a hop may still answer one. */
    public boolean hasTransactions() {
        return !contexts.isEmpty();
    }

    /** When {@link CallEvents#wake} is due; {@link Long#MAX_VALUE} for never. */
    public long nextDeadline() {
        long next = Math.min(
                session == null ? Long.MAX_VALUE : session.expiry(),
                initial == null ? Long.MAX_VALUE : initial.deadline);
        next = queue.isEmpty() ? next : Math.min(next, queue.get(0).deadline);
        next = answers.isEmpty() ? next : Math.min(next, answers.get(0).expiry);
        for (ResponseContext context : contexts) {
            next = Math.min(next, context.nextDeadline());
        }
        return next;
    }
}

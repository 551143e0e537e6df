package org.mayday.sbb.pipeline;

import java.io.Serializable;

/**
 * One message on its way through one list of steps.
 *
 * @param <M> the kind of message
 */
final class Run<M extends Serializable> implements Serializable {
    private static final long serialVersionUID = 1L;

    final Task<M> task;

    /** The step that has the outcome; -1 before the first. */
    final int position;

    final Outcome<M> outcome;

    /** When a wait ends. */
    final long deadline;

    Run(Task<M> task, Call<M> call) {
        this(task, -1, Outcome.goOn(call), Long.MAX_VALUE);
    }

    Run(Task<M> task, int position, Outcome<M> outcome, long deadline) {
        this.task = task;
        this.position = position;
        this.outcome = outcome;
        this.deadline = deadline;
    }

    boolean isWaiting() {
        return outcome.kind() == Outcome.Kind.WAIT;
    }
}

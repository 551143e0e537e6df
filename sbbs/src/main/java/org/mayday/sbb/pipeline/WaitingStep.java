package org.mayday.sbb.pipeline;

import java.io.Serializable;
import java.util.Optional;
import org.mayday.sbb.proxy.Topology;

/**
 * A step that may wait for an adaptor's event, or for the end of a search that has a fallback.
 *
 * @param <M> the kind of message
 * @param <E> the event
 */
public interface WaitingStep<M extends Serializable, E> extends Step<M> {
    Class<E> eventType();

    /** False for the late answer to an earlier question. */
    default boolean awaits(Call<M> call, E event) {
        return true;
    }

    Outcome<M> resume(Call<M> call, E event, Topology topology);

    /** What follows if the event has not come in time. Without an outcome, the step has failed. */
    default Optional<Outcome<M>> expire(Call<M> call, Topology topology) {
        return Optional.empty();
    }
}

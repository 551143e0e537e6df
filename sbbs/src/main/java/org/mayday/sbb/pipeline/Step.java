package org.mayday.sbb.pipeline;

import java.io.Serializable;
import org.mayday.sbb.proxy.Topology;

/**
 * One thing that a role does to a message of a call. It keeps no state, and never blocks. Its class's name is its name
 * in records and alarms.
 *
 * @param <M> the kind of message
 */
public interface Step<M extends Serializable> {
    Outcome<M> apply(Call<M> call, Topology topology);
}

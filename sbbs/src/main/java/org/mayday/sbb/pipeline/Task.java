package org.mayday.sbb.pipeline;

import java.io.Serializable;

/**
 * Which list of steps a message passes, and what becomes of it afterwards.
 *
 * @param <M> the kind of message
 */
interface Task<M extends Serializable> extends Serializable {
    Pipeline<M> steps(Pipelines pipelines);

    /** Acts on where the steps have stopped. */
    void carryOut(Run<M> run, Driver driver);
}

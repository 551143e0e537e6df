package org.mayday.sbb.pipeline;

/** Remembered by a call that the node has placed to itself at its start. */
enum WarmUpCall {
    NOTE
}

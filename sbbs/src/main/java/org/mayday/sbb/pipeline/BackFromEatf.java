package org.mayday.sbb.pipeline;

/** The note on a request that an EATF has sent back, perhaps with another Call-ID, so that it keeps its record. */
public enum BackFromEatf {
    NOTE
}

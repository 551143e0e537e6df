package org.mayday.sbb.proxy;

import java.io.Serializable;

/** When a candidate rings, among the others of its search. */
public final class Ringing implements Serializable {
    /** Alone, until it gives a final response. */
    public static final Ringing IN_TURN = new Ringing(false, 0, 0);

    private static final long serialVersionUID = 1L;

    private final boolean withPrevious;
    private final int ringWaitMillis;
    private final long answerMillis;

    /**
     * @param withPrevious whether it starts at the same time as the candidate before it
     * @param ringWaitMillis how long a 100 may go without ringing; 0 if a 100 is as good as ringing
     * @param answerMillis how long it rings before the next rings as well; 0 for never
     */
    public Ringing(boolean withPrevious, int ringWaitMillis, long answerMillis) {
        this.withPrevious = withPrevious;
        this.ringWaitMillis = ringWaitMillis;
        this.answerMillis = answerMillis;
    }

    boolean isWithPrevious() {
        return withPrevious;
    }

    int ringWaitMillis() {
        return ringWaitMillis;
    }

    long answerMillis() {
        return answerMillis;
    }
}

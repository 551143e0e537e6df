package org.mayday.ra.diameter.base;

import java.time.Duration;

/** A Diameter application that the node has. */
public final class Application {
    final int vendor;
    final long id;
    final Duration answerWait;

    /** The wait is for one answer of one peer. */
    public Application(int vendor, long id, Duration answerWait) {
        this.vendor = vendor;
        this.id = id;
        this.answerWait = answerWait;
    }
}

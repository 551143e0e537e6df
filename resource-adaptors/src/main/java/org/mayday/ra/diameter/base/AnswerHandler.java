package org.mayday.ra.diameter.base;

import java.time.Duration;

/** What became of a request. Exactly one method is called, on the link's thread. */
public interface AnswerHandler {

    void answered(DiameterMessage answer);

    /** The request could not be sent, or the connection ended before the answer. */
    void undelivered(String cause);

    void timedOut(Duration waited);
}

package org.mayday.sbb.proxy;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import org.mayday.sbb.dialog.Direction;

/** A sequential search (RFC 3261 16.6): whom to try, in which order, and when to move on. */
public final class Search implements Serializable {
    private static final long serialVersionUID = 1L;

    private final List<Candidate> candidates;
    private final Failover failover;
    private final Direction direction;

    private Search(List<Candidate> candidates, Failover failover, Direction direction) {
        this.candidates = candidates;
        this.failover = failover;
        this.direction = direction;
    }

    /** For an initial request. */
    public static Search among(List<Candidate> candidates, Failover failover) {
        return new Search(candidates, failover, Direction.TO_CALLEE);
    }

    /** For a request inside a dialog. */
    public static Search only(Candidate candidate, Direction direction) {
        return new Search(Collections.singletonList(candidate), Failover.NONE, direction);
    }

    public List<Candidate> candidates() {
        return candidates;
    }

    Failover failover() {
        return failover;
    }

    Direction direction() {
        return direction;
    }
}

package org.mayday.sbb.proxy;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mayday.sbb.dialog.Direction;

/** A search (RFC 3261 16.6): whom to try, in which order, and when to move on. */
public final class Search implements Serializable {
    static final Search NONE = among(Collections.emptyList(), Failover.NONE);

    private static final long serialVersionUID = 1L;

    private final List<Candidate> candidates;
    private final Failover failover;
    private final Direction direction;
    private final @Nullable String group;

    private Search(List<Candidate> candidates, Failover failover, Direction direction, @Nullable String group) {
        this.candidates = candidates;
        this.failover = failover;
        this.direction = direction;
        this.group = group;
    }

    /** For an initial request. */
    public static Search among(List<Candidate> candidates, Failover failover) {
        return new Search(candidates, failover, Direction.TO_CALLEE, null);
    }

    /** For a request with a single destination. */
    public static Search only(Candidate candidate, Direction direction) {
        return new Search(Collections.singletonList(candidate), Failover.NONE, direction, null);
    }

    /** With a name for its candidates, for the alarm that is raised if none takes the request. */
    public Search called(String name) {
        return new Search(candidates, failover, direction, name);
    }

    /** With more candidates before that place. A later one with the same target as one of them is left out. */
    Search inserting(int place, List<Candidate> more) {
        List<Candidate> all = new ArrayList<>(candidates.subList(0, place));
        all.addAll(more);
        candidates.subList(place, candidates.size()).stream()
                .filter(later -> more.stream().noneMatch(each -> each.target().equals(later.target())))
                .forEach(all::add);
        return new Search(all, failover, direction, group);
    }

    public List<Candidate> candidates() {
        return candidates;
    }

    /** Whether the candidates are answering points, and not hops that may send the request back to this node. */
    public boolean isAmongPsaps() {
        return failover.isAmongPsaps();
    }

    Failover failover() {
        return failover;
    }

    Direction direction() {
        return direction;
    }

    @Nullable
    String group() {
        return group;
    }
}

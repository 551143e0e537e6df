package org.mayday.sbb.proxy;

import java.io.Serializable;

/** A candidate whose name the DNS is being asked about. */
final class UnlocatedCandidate implements Serializable {
    private static final long serialVersionUID = 1L;

    final Candidate candidate;
    final long deadline;

    UnlocatedCandidate(Candidate candidate, long deadline) {
        this.candidate = candidate;
        this.deadline = deadline;
    }
}

package org.mayday.profiles.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A table is refused. The message is one line, about the first problem. */
public final class InvalidTableException extends RuntimeException {
    /** A refusal names this many problems, and counts the others. */
    public static final int MAX_PROBLEMS = 50;

    private static final long serialVersionUID = 1;

    private final List<Problem> problems;
    private final long total;

    public InvalidTableException(Problem problem) {
        this(Collections.singletonList(problem));
    }

    public InvalidTableException(List<Problem> problems) {
        this(problems, problems.size());
    }

    InvalidTableException(List<Problem> problems, long total) {
        super(problems.get(0) + (total > 1 ? " (and " + (total - 1) + " more)" : ""));
        this.problems = Collections.unmodifiableList(
                new ArrayList<>(problems.subList(0, Math.min(problems.size(), MAX_PROBLEMS))));
        this.total = total;
    }

    public long total() {
        return total;
    }

    public List<Problem> problems() {
        return problems;
    }
}

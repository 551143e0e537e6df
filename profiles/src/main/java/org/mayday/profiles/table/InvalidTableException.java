package org.mayday.profiles.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A table is refused. The message is one line, about the first problem. */
public final class InvalidTableException extends RuntimeException {
    /** Checking stops at this many problems. */
    public static final int MAX_PROBLEMS = 50;

    private static final long serialVersionUID = 1;

    private final List<Problem> problems;

    public InvalidTableException(Problem problem) {
        this(Collections.singletonList(problem));
    }

    public InvalidTableException(List<Problem> problems) {
        super(problems.get(0) + (problems.size() > 1 ? " (and " + (problems.size() - 1) + " more)" : ""));
        this.problems = Collections.unmodifiableList(new ArrayList<>(problems));
    }

    public List<Problem> problems() {
        return problems;
    }
}

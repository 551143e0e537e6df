package org.mayday.ra.location.type;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.location.PidfLo;

/** The location behind a location URI, or why there is none. */
public final class HeldAnswer {
    private final @Nullable PidfLo location;
    private final String problem;

    private HeldAnswer(@Nullable PidfLo location, String problem) {
        this.location = location;
        this.problem = problem;
    }

    public static HeldAnswer found(PidfLo location) {
        return new HeldAnswer(location, "");
    }

    public static HeldAnswer failed(String problem) {
        return new HeldAnswer(null, problem);
    }

    public Optional<PidfLo> location() {
        return Optional.ofNullable(location);
    }

    public String problem() {
        return problem;
    }
}

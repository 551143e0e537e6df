package org.mayday.ra.location.type;

import java.net.URI;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.location.PidfLo;

/** The location behind a location URI, or why there is none. */
public final class HeldAnswer {
    private final @Nullable PidfLo location;
    private final String problem;

    private final @Nullable URI redirection;

    private HeldAnswer(@Nullable PidfLo location, String problem, @Nullable URI redirection) {
        this.redirection = redirection;
        this.location = location;
        this.problem = problem;
    }

    public static HeldAnswer found(PidfLo location) {
        return new HeldAnswer(location, "", null);
    }

    public static HeldAnswer failed(String problem) {
        return new HeldAnswer(null, problem, null);
    }

    public static HeldAnswer moved(URI target) {
        return new HeldAnswer(null, "the server redirected to a URL that is not followed", target);
    }

    /** Where the server says that the location is. */
    public Optional<URI> redirection() {
        return Optional.ofNullable(redirection);
    }

    public Optional<PidfLo> location() {
        return Optional.ofNullable(location);
    }

    public String problem() {
        return problem;
    }
}

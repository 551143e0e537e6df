package org.mayday.ra.admin.calls;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.profiles.Match;
import org.mayday.profiles.PsapChoice;

/** Where a call was sent, and why. */
public final class Routing implements Serializable {
    private static final long serialVersionUID = 1;

    final @Nullable String route;
    final @Nullable Match match;

    /** The location that chose the route, if one did. */
    final @Nullable String location;

    /** Every location that could be read. */
    final List<String> known;

    final List<String> ignored;
    final String reason;

    /** Whether the hops that were tried last are PSAPs, rather than nodes before them. */
    final boolean reachedPsaps;

    public Routing(
            @Nullable PsapChoice choice,
            List<String> known,
            List<String> ignored,
            String reason,
            boolean reachedPsaps) {
        route = choice == null ? null : choice.route();
        match = choice == null ? null : choice.match();
        location = choice == null ? null : choice.location().orElse(null);
        this.known = Texts.few(known);
        this.ignored = Texts.few(ignored);
        this.reason = reason;
        this.reachedPsaps = reachedPsaps;
    }

    /** No PSAP was chosen here. */
    public static Routing because(String reason) {
        return new Routing(null, Collections.emptyList(), Collections.emptyList(), reason, false);
    }

    public Optional<String> route() {
        return Optional.ofNullable(route);
    }
}

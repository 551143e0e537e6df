package org.mayday.profiles;

import java.util.Collections;
import java.util.List;

/** Where a call goes, and why. */
public final class PsapChoice {
    private final Route route;
    private final List<Psap> psaps;
    private final String reason;

    PsapChoice(Route route, List<Psap> psaps, String reason) {
        this.route = route;
        this.psaps = Collections.unmodifiableList(psaps);
        this.reason = reason;
    }

    /** The name of the route that applies. */
    public String route() {
        return route.name();
    }

    /** The kind of location that decided. */
    public Match match() {
        return route.match();
    }

    /** In order of trying, the default route's last. Empty only if every one of them lacks its BGCF or IBCF. */
    public List<Psap> psaps() {
        return psaps;
    }

    /** A sentence that names the location that matched. */
    public String reason() {
        return reason;
    }

    @Override
    public String toString() {
        return reason;
    }
}

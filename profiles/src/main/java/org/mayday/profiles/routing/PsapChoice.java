package org.mayday.profiles.routing;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.mayday.profiles.rows.Match;
import org.mayday.profiles.rows.Psap;
import org.mayday.profiles.rows.Route;

/** Where a call goes, and why. */
public final class PsapChoice {
    private final Route route;
    private final List<Psap> psaps;
    private final String reason;
    private final Optional<String> location;

    private final Basis basis;

    PsapChoice(Route route, Basis basis, List<Psap> psaps, String reason, Optional<String> location) {
        this.basis = basis;
        this.location = location;
        this.route = route;
        this.psaps = Collections.unmodifiableList(psaps);
        this.reason = reason;
    }

    /** The name of the route that applies. */
    public String route() {
        return route.name();
    }

    public Basis basis() {
        return basis;
    }

    /** Whether the route itself names the PSAP, and not only a default route. */
    public boolean isOfRoute(Psap psap) {
        return route.psaps().contains(psap.name());
    }

    /** The kind of location that decided. */
    public Match match() {
        return route.match();
    }

    /** In order of trying, the default route's last. Empty only if every one of them lacks its BGCF or IBCF. */
    public List<Psap> psaps() {
        return psaps;
    }

    /** Whether the PSAP rings at once with the route's others. Those of the default route come after them, in turn. */
    public boolean ringsTogether(Psap psap) {
        return route.ring() == Route.Ring.TOGETHER && isOfRoute(psap);
    }

    /** The location that decided, in words; none for a default route. */
    public Optional<String> location() {
        return location;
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
